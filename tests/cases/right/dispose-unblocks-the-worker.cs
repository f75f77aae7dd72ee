// Disposing the inbox is how the worker is told to stop.
// rule: none
// known-false-alarm: CLO005 inbox: a handler that reports the exception looks the same
// prints: stopped
var inbox = new Inbox();
var worker = Task.Run(() =>
{
    try { inbox.Receive(); }
    catch (ObjectDisposedException) { Console.WriteLine("stopped"); }
});
inbox.Dispose();
await worker;
sealed class Inbox : IDisposable
{
    private readonly TaskCompletionSource closed = new();
    public void Receive() { closed.Task.Wait(); throw new ObjectDisposedException("inbox"); }
    public void Dispose() => closed.SetResult();
}
