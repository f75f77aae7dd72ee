// Each cancellation registration is disposed when its step ends.
// rule: none
// prints: step0 step1 abort1
using var cts = new CancellationTokenSource();
for (int step = 0; step < 4 && !cts.IsCancellationRequested; step++)
{
    await using (cts.Token.Register(() => Console.WriteLine($"abort{step}")).ConfigureAwait(false))
    {
        Console.WriteLine($"step{step}");
        await Task.Yield();
        if (step == 1) cts.Cancel();
    }
}
