// The handler stays on the event after the wait, and a stream throws when it is used late.
// rule: CLO005
// only-suggests: the feed may be silent once the wait is over
// variables: sink
// prints: ObjectDisposedException
var feed = new Feed();
await Record(feed);
try { feed.Send(1); }
catch (ObjectDisposedException e) { Console.WriteLine(e.GetType().Name); }

static async Task Record(Feed feed)
{
    using var sink = new MemoryStream();
    feed.Frame += frame => sink.WriteByte(frame);
    await feed.Ended;
}

class Feed
{
    public event Action<byte>? Frame;
    public Task Ended => Task.CompletedTask;
    public void Send(byte frame) => Frame?.Invoke(frame);
}
