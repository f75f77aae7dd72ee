// The task's local is still in scope when the using ends, but nothing awaits it from there on.
// rule: none
// prints: served
await Exchange(expectsAnswer: false);

static async Task Exchange(bool expectsAnswer)
{
    using var limit = new CancellationTokenSource(TimeSpan.FromMinutes(1));
    var server = Task.Run(() => Server.Serve(limit.Token));
    await Server.AnswerAsync();
    if (expectsAnswer)
    {
        await server;
    }
}

static class Server
{
    private static readonly TaskCompletionSource Served = new();

    public static Task AnswerAsync() => Served.Task;

    public static void Serve(CancellationToken token)
    {
        token.ThrowIfCancellationRequested();
        Console.WriteLine("served");
        Served.SetResult();
    }
}
