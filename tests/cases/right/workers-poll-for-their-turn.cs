// Each worker waits until the loop has moved the turn past its own.
// rule: none
// prints: a b
var workers = new List<Task<string>>();
var turn = 0;
foreach (var name in new[] { "a", "b" })
{
    var mine = workers.Count;
    workers.Add(Task.Run(() =>
    {
        while (turn <= mine) Thread.Yield();
        return name;
    }));
    turn++;
}
Console.WriteLine(string.Join(" ", await Task.WhenAll(workers)));
