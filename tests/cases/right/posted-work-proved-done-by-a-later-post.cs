// Nothing waits for the first job itself, but the queue is serial and the method waits for the second.
// rule: none
// prints: True
Console.WriteLine(RunsInOrder(new Serial()));

static bool RunsInOrder(SynchronizationContext queue)
{
    using var gate = new ManualResetEventSlim();
    queue.Post(_ => gate.Wait(), null);
    using var second = new ManualResetEventSlim();
    queue.Post(_ => second.Set(), null);
    gate.Set();
    return second.Wait(30_000);
}

class Serial : SynchronizationContext
{
    private Task last = Task.CompletedTask;
    public override void Post(SendOrPostCallback job, object? state) => last = last.ContinueWith(_ => job(state));
}
