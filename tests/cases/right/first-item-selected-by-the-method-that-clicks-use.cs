// The loop selects its first item through the same method as a click, and each item follows the selection.
// rule: none
// prints: False True
var menu = new Menu();
menu.Fill(["a", "b"]);
menu.Select("b");
menu.Draw();

class Menu
{
    private readonly List<Func<bool>> highlights = [];
    private string? selected;

    public void Fill(string[] names)
    {
        foreach (var name in names)
        {
            highlights.Add(() => selected == name);
            if (highlights.Count == 1) Select(name);
        }
    }

    public void Select(string name) => selected = name;

    public void Draw() => highlights.ForEach(isOn => Console.WriteLine(isOn()));
}
