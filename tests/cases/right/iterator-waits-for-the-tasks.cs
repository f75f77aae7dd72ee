// The iterator waits for each task as it is enumerated, within the iteration.
// rule: none
// may-suggest: whether an iterator's waiting is done depends on who enumerates it
// prints: 0 1
for (var i = 0; i < 2; i++)
{
    var tasks = new List<Task<int>> { Task.Run(() => i) };
    foreach (var result in Results(tasks)) Console.WriteLine(result);
}

static IEnumerable<int> Results(List<Task<int>> tasks)
{
    foreach (var task in tasks) yield return task.Result;
}
