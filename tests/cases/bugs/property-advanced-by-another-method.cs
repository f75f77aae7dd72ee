// The loop calls a method that steps the property which its closures read.
// rule: CLO001
// variables: Row
// prints: 2 2
new Grid().Build().ForEach(click => click());

class Grid
{
    public int Row { get; private set; }

    public List<Action> Build()
    {
        var clicks = new List<Action>();
        foreach (var _ in "ab")
        {
            clicks.Add(() => Console.WriteLine(Row));
            NextRow();
        }

        return clicks;
    }

    private void NextRow() => Row++;
}
