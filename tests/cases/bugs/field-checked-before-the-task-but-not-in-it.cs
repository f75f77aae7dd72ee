// The method checks the field, but another sets it to null before the task uses it.
// rule: CLO003
// variables: link
// prints: null
var client = new Client();
var sending = client.Send();
client.Close();
client.PoolIsFree.Set();
try { await sending; }
catch (NullReferenceException) { Console.WriteLine("null"); }

class Client
{
    public readonly ManualResetEventSlim PoolIsFree = new();
    private string? link = "open";

    public Task Send()
    {
        if (link is null) return Task.CompletedTask;
        return Task.Run(() =>
        {
            PoolIsFree.Wait();
            Console.WriteLine(link.Length);
        });
    }

    public void Close() => link = null;
}
