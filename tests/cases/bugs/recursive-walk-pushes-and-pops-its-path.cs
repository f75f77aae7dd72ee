// The walk pushes and pops one path, which is empty when the closures run.
// rule: CLO006
// variables: path
// prints: 0 0 0
var actions = new List<Action>();
var path = new List<int>();
void Walk(int depth)
{
    path.Add(depth);
    actions.Add(() => Console.WriteLine(path.Count));
    if (depth < 2) Walk(depth + 1);
    path.RemoveAt(path.Count - 1);
}
Walk(0);
actions.ForEach(a => a());
