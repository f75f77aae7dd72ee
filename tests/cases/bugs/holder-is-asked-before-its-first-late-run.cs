// The job is asked and run only after the helper's await.
// rule: CLO001
// variables: i
// prints: 1
// fixed: 0
var gate = new TaskCompletionSource();
var pending = new List<Task>();
for (var i = 0; i < 1; i++) pending.Add(Later(new Job(() => Console.WriteLine(i)), gate.Task));
gate.SetResult();
await Task.WhenAll(pending);
static async Task Later(Job job, Task gate)
{
    await gate;
    if (job.IsDue) job.Run();
}
sealed class Job(Action action) { public bool IsDue => true; public void Run() => action(); }
