// The helper runs the job at once, and after its await only asks for the outcome.
// rule: none
// prints: 0 1
var pending = new List<Task>();
for (var i = 0; i < 2; i++) pending.Add(Check(new Job(() => Console.WriteLine(i))));
await Task.WhenAll(pending);
static async Task Check(Job job)
{
    job.Run();
    await Task.Yield();
    if (job.HasFailed) Console.WriteLine("failed");
}
sealed class Job(Action action) { public bool HasFailed => false; public void Run() => action(); }
