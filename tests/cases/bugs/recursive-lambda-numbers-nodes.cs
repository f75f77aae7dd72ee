// A lambda that calls itself numbers each node, and the labels are read when it is over.
// rule: CLO001
// variables: id
// prints: 2 2
var labels = new List<Func<int>>();
var id = 0;
Action<int> visit = null!;
visit = depth =>
{
    id++;
    labels.Add(() => id);
    if (depth > 1) visit(depth - 1);
};
visit(2);
foreach (var label in labels) Console.WriteLine(label());
