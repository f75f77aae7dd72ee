// The batch has one part, which is sent before the helper's first await.
// rule: none
// prints: 0 1
var pending = new List<Task>();
for (var i = 0; i < 2; i++) pending.Add(Send(new Batch(1, () => Console.WriteLine(i))));
await Task.WhenAll(pending);
static async Task Send(Batch batch)
{
    while (true)
    {
        batch.SendPart();
        await Task.Yield();
        if (batch.IsSent()) return;
    }
}
sealed class Batch(int parts, Action send)
{
    public bool IsSent() => parts == 0;
    public void SendPart() { parts--; send(); }
}
