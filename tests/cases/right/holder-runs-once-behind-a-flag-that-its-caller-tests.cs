// Each job has had its one run by the end of its iteration.
// rule: none
// known-false-alarm: CLO001 i: the caller's test of the flag is not evaluated, so the run can seem to come in a later iteration
// prints: 0 1
var jobs = new List<Job>();
for (var i = 0; i < 2; i++)
{
    jobs.Add(new Job(() => $"{i}"));
    foreach (var job in jobs)
    {
        if (!job.IsDone) job.Run();
    }
}
sealed class Job(Func<string> make)
{
    public bool IsDone { get; private set; }
    public void Run()
    {
        Console.WriteLine(make());
        IsDone = true;
    }
}
