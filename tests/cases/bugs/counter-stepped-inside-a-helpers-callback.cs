// The counter is stepped by a lambda that a helper runs under its lock.
// rule: CLO001
// variables: served
// prints: 2 2
var receipts = new List<Func<int>>();
var served = 0;
foreach (var _ in "ab")
{
    Locked(() => served++);
    receipts.Add(() => served);
}
foreach (var receipt in receipts) Console.WriteLine(receipt());

static void Locked(Action action)
{
    lock (Console.Out) action();
}
