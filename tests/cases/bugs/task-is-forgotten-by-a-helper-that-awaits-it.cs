// The helper awaits the task only in work of its own that nobody waits for.
// rule: CLO001
// variables: index
// prints: 2 2
var gate = new TaskCompletionSource();
var seen = new System.Collections.Concurrent.BlockingCollection<int>();
for (var index = 0; index < 2; index++)
{
    Forget(Task.Run(async () =>
    {
        await gate.Task;
        seen.Add(index);
    }));
}
gate.SetResult();
Console.WriteLine($"{seen.Take()} {seen.Take()}");

static void Forget(Task task) => _ = Task.Run(async () => await task);
