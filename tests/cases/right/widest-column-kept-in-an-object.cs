// The loop keeps a running maximum in the object, and every line is padded to the final one.
// rule: none
// prints: x x
var actions = new List<Action>();
var state = new State();
foreach (var item in new[] { 1, 2 })
{
    var w = Math.Max(state.Width, item);
    state.Width = w;
    actions.Add(() => Console.WriteLine("x".PadLeft(state.Width)));
}
actions.ForEach(a => a());

class State { public int Width; }
