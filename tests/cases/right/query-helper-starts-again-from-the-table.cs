// The helper runs the query for its keys, and returns another one under the same name.
// rule: none
// prints: 3
var query = Table.Rows;
for (var limit = 0; limit < 2; limit++) query = Table.Reload(query.Where(n => n > limit));
Console.WriteLine(query.Count());

static class Table
{
    public static readonly IQueryable<int> Rows = new[] { 1, 2, 3, 4 }.AsQueryable();

    public static IQueryable<int> Reload(IQueryable<int> source)
    {
        var keys = source.ToList();
        source = Rows.Where(n => keys.Contains(n));
        return source;
    }
}
