// The iteration runs the list before it assigns the variable, so its closure reads the value that the last iteration left.
// rule: CLO001
// variables: name
// prints: - a a b b
// fixes: none
string? name = null;
var shows = new List<Action>();
foreach (var next in new[] { "a", "b" })
{
    shows.Add(() => Console.Write((name ?? "-") + " "));
    foreach (var show in shows)
    {
        show();
    }

    name = next;
}

shows.ForEach(show => show());
