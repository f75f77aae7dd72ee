// The queue takes the work under a lock and runs it after the using has disposed the image.
// rule: CLO005
// variables: image
// prints: ObjectDisposedException
var queue = new RenderQueue();
new Gallery(queue).Import([9, 8, 7]);
try { queue.Drain(); }
catch (ObjectDisposedException e) { Console.WriteLine(e.GetType().Name); }

class Gallery(RenderQueue queue)
{
    public void Import(byte[] bytes)
    {
        using var image = new MemoryStream(bytes);
        queue.Post(() => Console.WriteLine($"thumbnail of {image.Length} bytes"));
    }
}

class RenderQueue
{
    private readonly Lock _gate = new();
    private List<Action> _pending = [];

    public void Post(Action work)
    {
        lock (_gate) _pending.Add(work);
    }

    public void Drain()
    {
        List<Action> batch;
        lock (_gate) (batch, _pending) = (_pending, []);
        foreach (var work in batch) work();
    }
}
