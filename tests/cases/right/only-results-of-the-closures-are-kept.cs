// The table keeps the cells that the fillers have filled, not the fillers.
// rule: none
// prints: 0 0 1 1
var table = new Table();
for (var i = 0; i < 2; i++) table.AddRows([cell => cell.Value = i]);
foreach (var row in table.Rows) Console.WriteLine(row[0].Value);
sealed class Cell { public object? Value; }
sealed class Table
{
    public List<List<Cell>> Rows { get; } = [];
    public void AddRows(List<Action<Cell>> fillers)
    {
        Rows.Add(fillers.Select(fill => { var cell = new Cell(); fill(cell); return cell; }).ToList());
        Rows.Add(fillers.ConvertAll(fill => { var cell = new Cell(); fill(cell); return cell; }));
    }
}
