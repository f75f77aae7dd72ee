// With no retries allowed a failed job is reported and not queued again.
// rule: none
// prints: 0 failed 2
var runner = new Runner();
for (int i = 0; i < 3; i++)
    runner.Run(() => Console.WriteLine(i == 1 ? throw new IOException() : i), retries: 0);
runner.RunRetries();

class Runner
{
    readonly Queue<(Action Job, int Left)> later = new();
    public void Run(Action job, int retries)
    {
        try { job(); }
        catch (IOException) when (retries > 0) { later.Enqueue((job, retries - 1)); }
        catch (IOException) { Console.WriteLine("failed"); }
    }
    public void RunRetries() { while (later.TryDequeue(out var r)) Run(r.Job, r.Left); }
}
