// The options default to eager evaluation, so the factory is called at once.
// rule: none
// prints: 0 3 6
// known-false-alarm: CLO001 i: what an options object holds is not known, so either branch may be taken
var registry = new Registry();
for (int i = 0; i < 3; i++)
    registry.Add(() => i * 3, new EntryOptions { Name = $"e{i}" });
registry.Print();

class EntryOptions { public string Name { get; init; } = ""; public bool Deferred { get; init; } }
class Registry
{
    readonly List<Lazy<int>> entries = [];
    public void Add(Func<int> factory, EntryOptions options) =>
        entries.Add(options.Deferred ? new Lazy<int>(factory) : new Lazy<int>(factory()));
    public void Print() => entries.ForEach(e => Console.WriteLine(e.Value));
}
