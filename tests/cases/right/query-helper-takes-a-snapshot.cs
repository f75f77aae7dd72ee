// The helper has the signature of one that composes, but runs the query.
// rule: none
// prints: 3
var query = new[] { 1, 2, 3, 4 }.AsQueryable();
for (var limit = 0; limit < 2; limit++) query = Queries.Snapshot(query.Where(n => n > limit));
Console.WriteLine(query.Count());

static class Queries
{
    public static IQueryable<int> Snapshot(IQueryable<int> source)
    {
        return source.ToList().AsQueryable();
    }
}
