// However many parts the batch has, the loop waits for all of them.
// rule: none
// prints: 0 0 1 1
for (var i = 0; i < 2; i++) await Send(new Batch(2, () => Console.WriteLine(i)));
static async Task Send(Batch batch)
{
    while (batch.HasParts)
    {
        batch.SendPart();
        await Task.Yield();
    }
}
sealed class Batch(int parts, Action send)
{
    public bool HasParts => parts > 0;
    public void SendPart() { parts--; send(); }
}
