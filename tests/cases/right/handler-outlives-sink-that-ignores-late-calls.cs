// The handler stays on the event after the wait, but the sink drops what comes after its disposal.
// rule: none
// prints: done
// may-suggest: what a late call does to the sink is not followed
var feed = new Feed();
await Record(feed);
feed.Send(1);
Console.WriteLine("done");

static async Task Record(Feed feed)
{
    using var sink = new Sink();
    feed.Frame += frame => sink.WriteByte(frame);
    await feed.Ended;
}

class Feed
{
    public event Action<byte>? Frame;
    public Task Ended => Task.CompletedTask;
    public void Send(byte frame) => Frame?.Invoke(frame);
}

class Sink : IDisposable
{
    private bool isClosed;
    public void WriteByte(byte frame) { if (!isClosed) Console.WriteLine(frame); }
    public void Dispose() => isClosed = true;
}
