using ClosureCapture.CodeFixes.Semantics;
using Microsoft.CodeAnalysis.Diagnostics;

namespace ClosureCapture.CodeFixes.Rewrites;

/// <summary>One of the fixes that a user chooses between.</summary>
/// <param name="Key">The equivalence key. Hosts and scripts name it, so it never changes.</param>
/// <param name="SettingValue">Its name as a value of <see cref="PreferenceKey"/>.</param>
/// <param name="Title">Makes the title from the site, and the quoted names of its variables.</param>
/// <param name="Propose">The rewrites that have the right meaning if they compile, best first.</param>
internal sealed record Fix(string Key, string SettingValue, Func<FixSite, string, string> Title, Func<FixSite, IEnumerable<Rewrite>> Propose)
{
    private const string PreferenceKey = "closure_capture.preferred_fix";

    public static Fix Copy { get; } = new("ClosureCapture.Copy", "copy", CopyFix.Title, CopyFix.Propose);

    public static IReadOnlyList<Fix> All { get; } =
    [
        Copy,
        new("ClosureCapture.FactoryMethod", "factory_method", (_, names) => $"Pass {names} to a factory method", FactoryFix.Propose),
        new(
            "ClosureCapture.StaticLambda",
            "static_lambda",
            (_, names) => $"Pass {names} to a static lambda",
            site => StateFix.Propose(site).Concat(BindFix.Propose(site))),
    ];

    /// <returns>Null if the settings name no fix.</returns>
    public static Fix? PreferredIn(AnalyzerConfigOptions options) =>
        options.TryGetValue(PreferenceKey, out var value)
            ? All.FirstOrDefault(fix => fix.SettingValue.Equals(value.Trim(), StringComparison.OrdinalIgnoreCase))
            : null;

    /// <summary>All the fixes, in the order in which they are offered.</summary>
    public static IReadOnlyList<Fix> StartingWith(Fix? preferred) => [.. All.OrderBy(fix => fix != preferred)];
}
