// A closure is registered under the iteration's key and removed by that key in the same iteration.
// rule: none
// prints: 0 10 20 0
var active = new SortedDictionary<string, Func<int>>();
for (int i = 0; i < 3; i++)
{
    string key = $"job{i}";
    if (!active.TryAdd(key, () => i * 10)) continue;
    foreach (var (_, progress) in active)
        Console.WriteLine(progress());
    active.Remove(key);
}
Console.WriteLine(active.Count);
