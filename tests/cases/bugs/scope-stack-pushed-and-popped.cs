// The closure is made between a push and a pop, and runs when the stack is empty.
// rule: CLO006
// variables: scopes
// prints: A0 B0
var reports = new List<Action>();
var scopes = new Stack<string>();
foreach (var name in new[] { "a", "b" })
{
    var title = name.ToUpperInvariant();
    scopes.Push(name);
    try { reports.Add(() => Console.WriteLine(title + scopes.Count)); }
    finally { scopes.Pop(); }
}
reports.ForEach(report => report());
