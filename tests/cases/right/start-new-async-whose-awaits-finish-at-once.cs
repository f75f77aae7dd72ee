// Every await finds its task complete, so the outer task covers the whole lambda. The method also opens the gate and waits.
// rule: none
// prints: passed done
await Check();

static async Task Check()
{
    using var entered = new ManualResetEvent(false);
    using var proceed = new ManualResetEvent(false);
    Task work = Task.Factory.StartNew(async () =>
    {
        await Task.CompletedTask;
        entered.Set();
        proceed.WaitOne();
        Console.WriteLine("passed");
    }, TaskCreationOptions.LongRunning);
    entered.WaitOne();
    proceed.Set();
    work.Wait();
    Console.WriteLine("done");
    await Task.Yield();
}
