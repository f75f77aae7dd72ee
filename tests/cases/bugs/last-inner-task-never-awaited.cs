// Each pass awaits the task of the pass before, so the last one is still running when the resource is disposed.
// rule: CLO005
// variables: farm
// prints: late
var gate = new TaskCompletionSource();
var farm = new Farm();
var driver = Task.Run(async () =>
{
    var step = Task.CompletedTask;
    for (var pass = 0; pass < 1; pass++)
    {
        await step;
        step = Task.Run(async () => { await gate.Task; Log.Last.SetResult(farm.State()); });
    }
});
await driver;
farm.Dispose();
Log.Open(gate);
Console.WriteLine(await Log.Last.Task);

static class Log
{
    public static readonly TaskCompletionSource<string> Last = new();
    public static void Open(TaskCompletionSource gate) => gate.SetResult();
}

sealed class Farm : IDisposable
{
    private bool disposed;
    public string State() => disposed ? "late" : "alive";
    public void Dispose() => disposed = true;
}
