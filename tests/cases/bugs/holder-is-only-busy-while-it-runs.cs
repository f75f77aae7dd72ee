// The flag is set back, so the first job runs again in the second iteration.
// rule: CLO001
// variables: i
// prints: 0 1 1
// fixed: 0 0 1
var jobs = new List<Job>();
for (var i = 0; i < 2; i++)
{
    jobs.Add(new Job(() => Console.WriteLine(i)));
    foreach (var job in jobs) job.Run();
}
sealed class Job(Action action)
{
    private bool busy;
    public void Run()
    {
        if (busy) return;
        busy = true;
        action();
        busy = false;
    }
}
