// Each job asks whether the version is still its own.
// rule: none
// prints: 2
var state = new State();
var actions = new List<Action>();
foreach (var item in new[] { 1, 2 })
{
    var mine = item;
    state.Version = mine;
    actions.Add(() => { if (!Equals(state.Version, mine)) return; Console.WriteLine(item); });
}
actions.ForEach(a => a());

class State { public int Version; }
