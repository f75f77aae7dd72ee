// The handler does run after the disposal, and asks first.
// rule: none
// prints: 1
Action<int>? changed = null;
using (var sink = new Sink())
{
    changed += value => { if (sink.IsOpen) sink.Write(value); };
    changed(1);
}
changed(2);

class Sink : IDisposable
{
    public bool IsOpen { get; private set; } = true;
    public void Write(int value) => Console.WriteLine(IsOpen ? value : throw new ObjectDisposedException(nameof(Sink)));
    public void Dispose() => IsOpen = false;
}
