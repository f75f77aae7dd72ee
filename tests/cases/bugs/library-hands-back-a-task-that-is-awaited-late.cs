// Match calls the lambda at once, but the read comes after its first await.
// rule: CLO001
// variables: round
// prints: 2 2
// fixed: 0 1
using Choices;

var gate = new TaskCompletionSource();
var pending = new List<Task<int>>();
for (var round = 0; round < 2; round++)
{
    pending.Add(new Maybe<int>(true, 0).Match(async _ => { await gate.Task; return round; }, () => Task.FromResult(-1)));
}
gate.SetResult();
foreach (var result in await Task.WhenAll(pending)) Console.WriteLine(result);
