// The loop keeps the total up to date, and each line is meant to show the final one.
// rule: none
// prints: 1 of 2 2 of 2
// may-suggest: only the author knows whether the later value is meant
var actions = new List<Action>();
var items = new List<string>();
var state = new State();
foreach (var item in new[] { "a", "b" })
{
    items.Add(item);
    state.Total = items.Count;
    var n = items.Count;
    actions.Add(() => Console.WriteLine($"{n} of {state.Total}"));
}
actions.ForEach(a => a());

class State { public int Total; }
