// A test gives slow work a moment to begin, and then disposes under it on purpose.
// rule: none
// prints: True
var sink = new Sink();
Task.Run(() => sink.Write()).Wait(25);
var closing = sink.DisposeAsync();
Console.WriteLine(closing.AsTask().Wait(5000));

sealed class Sink : IAsyncDisposable
{
    private readonly TaskCompletionSource closed = new();
    public void Write() => closed.Task.Wait();
    public ValueTask DisposeAsync() { closed.SetResult(); return default; }
}
