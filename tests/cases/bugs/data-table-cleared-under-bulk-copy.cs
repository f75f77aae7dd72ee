// The table is cleared for the next batch before the copy runs.
// rule: CLO006
// variables: table
// prints: 0 0
var table = new System.Data.DataTable();
table.Columns.Add("id");
var copies = new List<Action>();
foreach (var id in new[] { 1, 2 })
{
    table.Rows.Add(id);
    copies.Add(() => Console.WriteLine(table.Rows.Count));
    table.Clear();
}
copies.ForEach(copy => copy());
