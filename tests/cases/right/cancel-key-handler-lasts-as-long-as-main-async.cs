// The program ends when MainAsync does, so the handler has no later to run in.
// rule: none
// prints: False
// may-suggest: the method does not show that nothing follows it
await App.MainAsync();

static class App
{
    public static async Task MainAsync()
    {
        using var stop = new CancellationTokenSource();
        Console.CancelKeyPress += (_, _) => stop.Cancel();
        await Task.Yield();
        Console.WriteLine(stop.IsCancellationRequested);
    }
}
