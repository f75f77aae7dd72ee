// The abort hook is for the time of the wait. The library call after the using does not run it.
// rule: none
// may-suggest: the hook stays in its list, and other code may run it
// prints: out/log
await new Copy().RunAsync();
sealed class Copy : Vendor.Stage
{
    public async Task RunAsync()
    {
        using (var target = new MemoryStream())
        {
            OnAbort.Add(() => target.SetLength(0));
            await Task.Delay(1).ContinueWith(_ => { });
        }
        Console.WriteLine(PathOf("log"));
    }
}
