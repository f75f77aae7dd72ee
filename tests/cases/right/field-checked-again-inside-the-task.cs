// The task makes its own check of the field.
// rule: none
// prints: 4
var client = new Client();
await client.Send();
client.Close();

class Client
{
    private string? link = "open";

    public Task Send() => link is null ? Task.CompletedTask : Task.Run(() => Console.WriteLine(link?.Length));

    public void Close() => link = null;
}
