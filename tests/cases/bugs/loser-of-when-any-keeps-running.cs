// WhenAny returns with the cached answer while the slow task goes on beyond its iteration.
// rule: CLO001
// variables: i
// prints: 2 2
// known-miss: waiting for one of several tasks is taken to cover the closure's
var network = new TaskCompletionSource();
List<Task<int>> all = [];
for (int i = 0; i < 2; i++)
{
    var slow = Task.Run(async () => { await network.Task; return i; });
    all.Add(slow);
    await await Task.WhenAny(slow, Task.FromResult(-1));
}
network.SetResult();
await foreach (var done in Task.WhenEach(all)) Console.WriteLine(await done);
