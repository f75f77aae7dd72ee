// The helper only adds to the query, so every filter reads the counter at the end.
// rule: CLO001
// variables: limit
// prints: 2
// fixed: 3
var query = new[] { 1, 2, 3, 4 }.AsQueryable();
for (var limit = 0; limit < 2; limit++) query = Queries.Sorted(query.Where(n => n > limit));
Console.WriteLine(query.Count());

static class Queries
{
    public static IQueryable<int> Sorted(IQueryable<int> source)
    {
        source = source.Distinct();
        return source.OrderBy(n => n);
    }
}
