// Only the first call of each job gets past the exchange.
// rule: none
// prints: 0 1
var jobs = new List<Job>();
for (var i = 0; i < 2; i++)
{
    jobs.Add(new Job(() => $"{i}"));
    foreach (var job in jobs) job.Run();
}
sealed class Job(Func<string> make)
{
    private int claimed;
    public void Run() { if (Interlocked.Exchange(ref claimed, 1) == 0) Console.WriteLine(make()); }
}
