// The ticket allows one pass, which comes before the helper's first await.
// rule: none
// prints: 0 1
var pending = new List<Task>();
for (var i = 0; i < 2; i++) pending.Add(Serve(new Ticket(() => Console.WriteLine(i))));
await Task.WhenAll(pending);
static async Task Serve(ITicket ticket)
{
    while (ticket.Admits)
    {
        ticket.Use();
        await Task.Yield();
    }
}
interface ITicket { bool Admits { get; } void Use(); }
sealed class Ticket(Action action) : ITicket
{
    private int asked;
    public bool Admits => asked++ == 0;
    public void Use() => action();
}
