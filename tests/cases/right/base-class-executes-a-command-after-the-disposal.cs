// The abort hook is for the time of the wait. The command that the base class executes afterwards has nothing to do with it.
// rule: none
// may-suggest: the hook stays in its list, and other code may run it
// prints: list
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
        Execute("list");
    }
}
