// The helper closes the stream only when the queue refused the work; otherwise the work closes it.
// rule: none
// prints: refused read 1
var jobs = new BoundedJobs(1);
var service = new Thumbnails(jobs);
service.Request([1]);
service.Request([2]);
jobs.Run();

sealed class BoundedJobs(int capacity)
{
    private readonly Queue<Action> _jobs = new();
    public bool TryAdd(Action job)
    {
        lock (_jobs)
        {
            if (_jobs.Count >= capacity) return false;
            _jobs.Enqueue(job);
            return true;
        }
    }
    public void Run() { while (_jobs.TryDequeue(out var job)) job(); }
}
sealed class Thumbnails(BoundedJobs jobs)
{
    public void Request(byte[] image)
    {
        var stream = new MemoryStream(image);
        var accepted = false;
        try
        {
            accepted = jobs.TryAdd(() =>
            {
                try { Console.WriteLine($"read {stream.ReadByte()}"); }
                finally { Release(stream); }
            });
            if (!accepted) Console.WriteLine("refused");
        }
        finally { if (!accepted) Release(stream); }
    }
    private static void Release(IDisposable? resource) => resource?.Dispose();
}
