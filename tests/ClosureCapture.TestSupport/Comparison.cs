using Microsoft.CodeAnalysis;

namespace ClosureCapture.TestSupport;

/// <summary>What is reported on one program before and after a change that should not matter.</summary>
/// <param name="IsRight">The program has no bug.</param>
public sealed record Comparison(IReadOnlyList<Diagnostic> Before, IReadOnlyList<Diagnostic> After, bool IsRight)
{
    public bool Differs => Before.Verdict() != After.Verdict();

    /// <summary>Counts the bugs that keep all their warnings, and the right programs that gain one.</summary>
    public static string Totals(IReadOnlyList<Comparison> all)
    {
        var warned = all.Where(one => !one.IsRight && Warnings(one.Before).Any()).ToList();
        var kept = warned.Count(one => !Warnings(one.Before).Except(Warnings(one.After)).Any());
        var right = all.Where(one => one.IsRight).ToList();
        var gained = right.Count(one => Warnings(one.After).Except(Warnings(one.Before)).Any());
        return $"{all.Count(one => one.Differs)} of {all.Count} verdicts differ; {kept} of {warned.Count} bugs keep their warnings "
            + $"({(double)kept / warned.Count:P1}); {gained} of {right.Count} right programs gain a false one";
    }

    private static IEnumerable<(string Id, string Variable)> Warnings(IEnumerable<Diagnostic> found) =>
        found.Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning).Select(diagnostic => (diagnostic.Id, diagnostic.Location.Text()));
}
