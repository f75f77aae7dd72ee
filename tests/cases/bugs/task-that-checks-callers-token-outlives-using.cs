// The work looks at a token, but nobody cancels that before the using ends.
// rule: CLO005
// variables: engine
// prints: ObjectDisposedException
var gate = new TaskCompletionSource();
var outcome = new TaskCompletionSource<string>();
Start(gate.Task, outcome, default);
gate.SetResult();
Console.WriteLine(await outcome.Task);

static void Start(Task ready, TaskCompletionSource<string> outcome, CancellationToken token)
{
    using var engine = new StringWriter();
    _ = Task.Run(async () =>
    {
        await ready;
        if (token.IsCancellationRequested) return;
        try { engine.Write("text"); }
        catch (Exception e) { outcome.SetResult(e.GetType().Name); }
    });
}
