using ClosureCapture.TestSupport;
using Microsoft.CodeAnalysis;

namespace ClosureCapture.Analyzers.Tests.Cases;

/// <summary>Judges the analyzer's diagnostics against a case's header.</summary>
internal static class Verdict
{
    /// <summary>Says on one line what is wrong, or returns null.</summary>
    public static string? Fault(CaseFile program, IReadOnlyList<Diagnostic> found)
    {
        var (expected, isMet) = Expectation(program, found);
        return isMet ? null : $"{program.Name}: expected {expected}, got {found.Summary()}{(HasWarning(found) ? "" : ", and no warning")}";
    }

    private static (string Expected, bool IsMet) Expectation(CaseFile program, IReadOnlyList<Diagnostic> found)
    {
        if (program.Header("known-false-alarm") is { } alarm)
        {
            var named = alarm.Split(':')[0];
            var reported = found.GroupBy(diagnostic => diagnostic.Id, diagnostic => diagnostic.Location.Text())
                .Select(rule => $"{rule.Key} {string.Join(' ', rule.Distinct())}");
            return ($"the known false alarm '{named}' (if it is gone, remove that header)", HasWarning(found) && reported.SequenceEqual([named]));
        }

        if (program.Rule == CaseFile.NoRule)
        {
            return program.Header("may-suggest") is null
                ? ("nothing", found.Count == 0)
                : ("a suggestion at most", !HasWarning(found));
        }

        if (program.Header("known-miss") is not null)
        {
            return ("a known miss (if it is caught now, remove that header)", !IsCaught(program, found) && !HasWarning(found));
        }

        var severity = program.Header("only-suggests") is null ? DefaultSeverityOf(program.Rule) : DiagnosticSeverity.Info;
        return (
            $"{program.Rule} {string.Join(' ', program.Variables)} as {severity}",
            IsCaught(program, found) && found.All(diagnostic => diagnostic.Id != program.Rule || diagnostic.Severity == severity));
    }

    private static DiagnosticSeverity DefaultSeverityOf(string id) => new LateBindingAnalyzer().SupportedDiagnostics.Single(rule => rule.Id == id).DefaultSeverity;

    private static bool HasWarning(IReadOnlyList<Diagnostic> found) => found.Any(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning);

    private static bool IsCaught(CaseFile program, IReadOnlyList<Diagnostic> found) =>
        found.Count > 0
        && found.All(diagnostic => diagnostic.Id == program.Rule || (program.Rule, diagnostic.Id) is ("CLO002", "CLO001"))
        && found.Select(diagnostic => diagnostic.Location.Text()).ToHashSet().SetEquals(program.Variables);
}
