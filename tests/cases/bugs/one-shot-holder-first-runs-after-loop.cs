// Each job runs once, but only when the loop is over.
// rule: CLO001
// variables: i
// prints: 2 2
// fixed: 0 1
var jobs = new List<Job>();
for (var i = 0; i < 2; i++) jobs.Add(new Job(() => Console.WriteLine(i)));
foreach (var job in jobs) job.Run();
sealed class Job(Action action)
{
    private bool done;
    public void Run()
    {
        if (done) return;
        done = true;
        action();
    }
}
