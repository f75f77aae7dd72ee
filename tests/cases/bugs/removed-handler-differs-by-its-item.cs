// The handler also captures the item, so it equals no earlier one and the removal removes nothing.
// rule: CLO001
// variables: row
// prints: 2a 2b
var sheet = new Sheet();
var row = 0;
foreach (var name in new[] { "a", "b" })
{
    Action show = () => Console.WriteLine($"{row}{name}");
    sheet.Saved -= show;
    sheet.Saved += show;
    row++;
}
sheet.Save();

class Sheet
{
    public event Action? Saved;
    public void Save() => Saved?.Invoke();
}
