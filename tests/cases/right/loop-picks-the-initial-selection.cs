// The loop sets the selection for one item, as a click does later, and each item is meant to follow it.
// rule: none
// prints: a:a b:a
var menu = new Menu();
var items = menu.Build(["a", "b"], "b");
menu.Choose("a");
items.ForEach(item => item());

class Menu
{
    private string? selected;

    public List<Action> Build(string[] names, string preferred)
    {
        var items = new List<Action>();
        foreach (var name in names)
        {
            items.Add(() => Console.WriteLine($"{name}:{selected}"));
            if (name == preferred) selected = name;
        }

        return items;
    }

    public void Choose(string name) => selected = name;
}
