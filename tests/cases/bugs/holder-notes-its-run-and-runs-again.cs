// A label is ready after its first refresh, which does not stop the next one.
// rule: CLO001
// variables: i
// prints: 2 2
// fixed: 0 1
var labels = new List<Label>();
for (var i = 0; i < 2; i++)
{
    var label = new Label(() => $"{i}");
    label.Refresh();
    labels.Add(label);
}
foreach (var label in labels) label.Refresh();
foreach (var label in labels) Console.WriteLine(label.Text);
sealed class Label(Func<string> source)
{
    public string Text { get; private set; } = "";
    public bool IsReady { get; private set; }
    public void Refresh()
    {
        Text = source();
        IsReady = true;
    }
}
