// The job is kept only with the Repeat flag, which is not passed.
// rule: none
// prints: run 0 run 1
var jobs = new Jobs();
for (int i = 0; i < 2; i++)
    jobs.Run(() => Console.WriteLine(i), JobFlags.Trace | JobFlags.Urgent);
jobs.Tick();

[Flags] enum JobFlags { None = 0, Trace = 1, Urgent = 2, Repeat = 4 }
class Jobs
{
    readonly List<Action> repeating = [];
    public void Run(Action job, JobFlags flags)
    {
        if (flags.HasFlag(JobFlags.Trace)) Console.WriteLine("run");
        job();
        if ((flags & JobFlags.Repeat) != 0) repeating.Add(job);
    }
    public void Tick() => repeating.ForEach(j => j());
}
