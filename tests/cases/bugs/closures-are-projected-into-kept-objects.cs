// Each cell that Select makes keeps its closure.
// rule: CLO001
// variables: i
// prints: 2 2
// fixed: 0 1
var table = new Table();
for (var i = 0; i < 2; i++) table.AddRow([() => i]);
foreach (var row in table.Rows) Console.WriteLine(row[0].Read());
sealed class Cell(Func<int> read) { public int Read() => read(); }
sealed class Table
{
    public List<List<Cell>> Rows { get; } = [];
    public void AddRow(List<Func<int>> readers) => Rows.Add(readers.Select(read => new Cell(read)).ToList());
}
