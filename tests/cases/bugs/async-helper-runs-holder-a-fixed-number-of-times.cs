// Only the first of the two runs comes before the helper's await.
// rule: CLO001
// variables: i
// prints: 0 1
// fixed: 0 0
var gate = new TaskCompletionSource();
var pending = new List<Task>();
for (var i = 0; i < 1; i++) pending.Add(Twice(new Job(() => Console.WriteLine(i)), gate.Task));
gate.SetResult();
await Task.WhenAll(pending);
static async Task Twice(Job job, Task gate)
{
    for (var round = 0; round < 2; round++)
    {
        job.Run();
        await gate;
    }
}
sealed class Job(Action action) { public void Run() => action(); }
