// The loop adds to a list in a field, and the handlers are meant to see all of it.
// rule: none
// prints: 0/2 1/2
new Menu().Build();

public class Menu
{
    private readonly List<string> items = [];

    public void Build()
    {
        var clicks = new List<Action>();
        items.Clear();
        foreach (var name in new[] { "a", "b" })
        {
            items.Add(name);
            clicks.Add(() => Console.WriteLine($"{items.IndexOf(name)}/{items.Count}"));
        }
        clicks.ForEach(click => click());
    }
}
