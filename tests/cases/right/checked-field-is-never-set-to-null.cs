// Once the field is set it stays set, so the check holds for the task too.
// rule: none
// prints: 4
var client = new Client();
client.Open();
await client.Send();

class Client
{
    private string? link;

    public void Open() => link = "open";

    public Task Send() => link is null ? Task.CompletedTask : Task.Run(() => Console.WriteLine(link.Length));
}
