// Each cell is evaluated in its iteration, and gives the same answer later.
// rule: none
// prints: 0 1
var cells = new List<Cell>();
for (var i = 0; i < 2; i++)
{
    var cell = new Cell(() => $"{i}");
    _ = cell.Text;
    cells.Add(cell);
}
foreach (var cell in cells) Console.WriteLine(cell.Text);
sealed class Cell(Func<string> make)
{
    private string? text;
    public string Text => text ??= make();
}
