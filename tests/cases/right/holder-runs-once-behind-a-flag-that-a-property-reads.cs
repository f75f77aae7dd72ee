// Each job has had its one run by the end of its iteration.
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
    private bool done;
    public bool IsDue => !done;
    public void Run()
    {
        if (!IsDue) return;
        done = true;
        Console.WriteLine(make());
    }
}
