// The loop keeps the current file in a field, which the queued actions read.
// rule: CLO001
// variables: current
// prints: b b
new Importer().Plan(["a", "b"]).ForEach(action => action());

class Importer
{
    private string? current;

    public List<Action> Plan(string[] files)
    {
        var actions = new List<Action>();
        foreach (var file in files)
        {
            current = file;
            actions.Add(() => Console.WriteLine(this.current));
        }

        return actions;
    }
}
