// The loop only takes a view of the collection, through ?., and never changes it.
// rule: none
// prints: 2 2
var samples = Samples.Load();
var reports = new List<Func<int?>>();
for (var round = 0; round < 2; round++)
{
    _ = samples?.View();
    reports.Add(() => samples?.Count);
}

Console.WriteLine(string.Join(" ", reports.Select(report => report())));

sealed class Samples : List<int>
{
    public static Samples? Load() => [1, 2];

    public Memory<int> View() => ToArray();
}
