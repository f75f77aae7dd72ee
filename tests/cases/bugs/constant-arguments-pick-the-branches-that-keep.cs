// Each helper keeps its work for the constant that it is given, some only after changing it.
// rule: CLO001
// variables: a b c d e
// prints: 1 1 1 1 1
// fixed: 0 0 0 0 0
var jobs = new Jobs();
for (var a = 0; a < 1; a++) jobs.After(() => Console.WriteLine(a), 100);
for (var b = 0; b < 1; b++) jobs.Flagged(() => Console.WriteLine(b), JobFlags.Trace | JobFlags.Repeat);
for (var c = 0; c < 1; c++) jobs.Named(() => Console.WriteLine(c));
for (var d = 0; d < 1; d++) jobs.Countdown(() => Console.WriteLine(d), 3);
for (var e = 0; e < 1; e++) jobs.WithState(0, () => Console.WriteLine(e));
jobs.Run();

[Flags]
enum JobFlags { Trace = 1, Repeat = 4 }

class Jobs
{
    private readonly List<Action> kept = [];

    public void After(Action job, int delay)
    {
        if (delay <= 0) job();
        else kept.Add(job);
    }

    public void Flagged(Action job, JobFlags flags)
    {
        if (flags.HasFlag(JobFlags.Repeat)) kept.Add(job);
    }

    public void Named(Action job, string? name = null)
    {
        if (name == null) name = "job";
        if (name != null) kept.Add(job);
    }

    public void Countdown(Action job, int steps)
    {
        while (steps > 0) steps--;
        kept.Add(job);
    }

    public void WithState<T>(T state, Action job)
    {
        if (state == null) throw new ArgumentNullException(nameof(state));
        kept.Add(job);
    }

    public void Run() => kept.ForEach(job => job());
}
