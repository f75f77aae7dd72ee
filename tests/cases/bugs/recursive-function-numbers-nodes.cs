// A walk numbers each node before it goes down, and the labels are read when it is over.
// rule: CLO001
// variables: id
// prints: 2 2
var labels = new List<Func<int>>();
var id = 0;
Visit(2);
foreach (var label in labels) Console.WriteLine(label());

void Visit(int depth)
{
    id++;
    labels.Add(() => id);
    if (depth > 1) Visit(depth - 1);
}
