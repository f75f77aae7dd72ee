using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using ClosureCapture.TestSupport;

namespace ClosureCapture.Analyzers.Tests.Cases;

/// <summary>For tests that total their results over the cases: all of them, or those whose names match the pattern in <c>CASES</c>.</summary>
internal static class SelectedCases
{
    private static readonly string? Pattern = Switches.Text("CASES");

    public static bool AreAll => Pattern is null;

    public static bool Include(string name) => Pattern is null || Regex.IsMatch(name, Pattern);

    /// <summary>Tries the cases side by side, and returns the results in the order of their names.</summary>
    public static async Task<List<T>> TryAsync<T>(Func<CaseFile, Task<List<T>>> attempt)
    {
        var results = new ConcurrentDictionary<string, List<T>>();
        await Parallel.ForEachAsync(CaseFolder.Default.Names.Where(Include), async (name, _) =>
        {
            try
            {
                results[name] = await attempt(CaseFolder.Default.Load(name));
            }
            catch (Exception error)
            {
                throw new InvalidOperationException($"{name}: {error.Message}", error);
            }
        });
        return [.. results.OrderBy(result => result.Key, StringComparer.Ordinal).SelectMany(result => result.Value)];
    }
}
