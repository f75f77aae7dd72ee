// The handler stays on the event, but the program ends when this command does.
// rule: none
// may-suggest: the method does not show that nothing follows it
// prints: done
await Serve();

static async Task Serve()
{
    using var stop = new CancellationTokenSource();
    Console.CancelKeyPress += (_, _) => stop.Cancel();
    await Task.Run(() => Console.WriteLine("done"), stop.Token);
}
