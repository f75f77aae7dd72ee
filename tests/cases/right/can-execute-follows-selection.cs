// Each command's guard is meant to follow the current selection.
// rule: none
// prints: False True
var tabs = new Tabs();
tabs.Open(["a", "b"]);
tabs.IsActive.ForEach(f => Console.WriteLine(f()));

class Tabs
{
    public string? Selected { get; private set; }
    public List<Func<bool>> IsActive { get; } = [];
    public void Open(string[] names)
    {
        foreach (var name in names)
        {
            IsActive.Add(() => Selected == name);
            Selected = name;
        }
    }
}
