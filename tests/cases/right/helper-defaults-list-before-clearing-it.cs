// The helper would replace a missing list, but ours is there, so it is the one that is cleared.
// rule: none
// prints: 0
var actions = new List<Action>();
for (var i = 0; i < 2; i++) actions.Add(() => Console.WriteLine(i));
Reset(actions);
foreach (var action in actions) action();
Console.WriteLine(actions.Count);

static void Reset(List<Action>? list)
{
    list ??= [];
    list.Clear();
}
