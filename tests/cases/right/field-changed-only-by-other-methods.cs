// The handlers are meant to follow the theme, which another method sets.
// rule: none
// prints: a:dark b:dark
var page = new Page();
var labels = page.Build();
page.Use("dark");
labels.ForEach(label => label());

class Page
{
    private string theme = "light";

    public List<Action> Build()
    {
        var labels = new List<Action>();
        foreach (var name in new[] { "a", "b" }) labels.Add(() => Console.WriteLine($"{name}:{theme}"));
        return labels;
    }

    public void Use(string name) => theme = name;
}
