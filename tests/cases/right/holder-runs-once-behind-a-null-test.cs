// A job that has its text does not make it again.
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
    private string? text;
    public void Run() { if (text is null) Console.WriteLine(text = make()); }
}
