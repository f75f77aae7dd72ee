// The loop appends to the path and cuts it back, so every closure sees only the root.
// rule: CLO006
// variables: path
// prints: r r
var actions = new List<Action>();
var path = new System.Text.StringBuilder("r");
foreach (var item in new[] { "a", "b" })
{
    path.Append(item);
    actions.Add(() => Console.WriteLine(path));
    path.Remove(path.Length - 1, 1);
}
actions.ForEach(a => a());
