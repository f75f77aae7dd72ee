// The method polls a count that only the tasks' work can raise, so they have used the resource before it ends.
// rule: none
// prints: 3
using Brokers;

Check();

static void Check()
{
    using var broker = new Broker();
    var seen = 0;
    broker.Received += () => Interlocked.Increment(ref seen);
    for (var i = 0; i < 3; i++) _ = Task.Run(() => broker.Send());
    SpinWait.SpinUntil(() => seen >= 3, TimeSpan.FromMinutes(1));
    Console.WriteLine(seen);
}
