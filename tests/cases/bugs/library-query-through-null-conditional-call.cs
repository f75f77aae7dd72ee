// The library's query is asked for through ?. and is enumerated only after the loop.
// rule: CLO001
// variables: floor
// prints: 0 0
// fixed: 2 1
var shelf = Shelf.Open();
var queries = new List<IEnumerable<int>?>();
for (var floor = 1; floor < 3; floor++)
{
    queries.Add(shelf?.Matching(size => size >= floor));
}

Console.WriteLine(string.Join(" ", queries.Select(query => query?.Count())));
