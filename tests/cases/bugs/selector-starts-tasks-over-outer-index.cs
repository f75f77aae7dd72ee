// The selector steps the index for each task, and all are started before any is awaited.
// rule: CLO001
// variables: index
// prints: 2 2
var gate = new TaskCompletionSource();
var index = 0;
var tasks = "ab".Select(_ =>
{
    index++;
    return Task.Run(() => { gate.Task.Wait(); return index; });
}).ToList();
gate.SetResult();
Console.WriteLine(string.Join(" ", await Task.WhenAll(tasks)));
