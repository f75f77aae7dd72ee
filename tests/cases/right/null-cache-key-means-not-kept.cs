// Without a key the loader is run but not kept for refreshing.
// rule: none
// prints: 0 2 4 kept=0
var cache = new Cache();
for (int id = 0; id < 3; id++)
    Console.WriteLine(cache.Load(() => id * 2));
Console.WriteLine($"kept={cache.Refresh()}");

class Cache
{
    readonly Dictionary<string, Func<int>> loaders = new();
    public int Load(Func<int> loader, string? refreshKey = null)
    {
        if (!string.IsNullOrEmpty(refreshKey)) loaders[refreshKey] = loader;
        return loader();
    }
    public int Refresh() => loaders.Values.Select(l => l()).Count();
}
