// The helper loops over its steps, but runs each of them once.
// rule: none
// prints: 1
var notes = new List<Func<int>>();
var version = 0;
RunAll([() =>
{
    version++;
    notes.Add(() => version);
}]);
Console.WriteLine(notes[0]());

static void RunAll(List<Action> steps)
{
    foreach (var step in steps) step();
}
