using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;

namespace ClosureCapture.Trial;

/// <summary>What a trial prints.</summary>
/// <param name="root">The folder that projects are named from.</param>
internal sealed class Summary(TaskLoggingHelper log, string root)
{
    private readonly HashSet<string> compiled = new(StringComparer.OrdinalIgnoreCase);

    public void ShowProgress(IEnumerable<string> compiledProjects, IReadOnlyList<string> listedProjects)
    {
        foreach (var project in compiledProjects.Where(compiled.Add))
        {
            Print($"[{compiled.Count}/{listedProjects.Union(compiled, compiled.Comparer).Count()}] {Path.GetRelativePath(root, project)}");
        }
    }

    public void Show(TrialResult result)
    {
        var findings = result.Findings.ToLookup(finding => finding.IsWarning);
        ShowFindings("Warnings", findings[true]);
        ShowFindings("Suggestions, which never fail a trial", findings[false]);
        if (result.Omissions.Count > 0)
        {
            PrintHeading("Not analyzed");
            foreach (var omission in result.Omissions)
            {
                Print($"{Path.GetRelativePath(root, omission.Project)} {omission.Reason}");
            }
        }

        Print("");
        Print($"Analyzed {result.Projects - result.Omissions.Count} of {Count(result.Projects, "project")}: "
            + $"{Count(findings[true].Count(), "warning")}, {Count(findings[false].Count(), "suggestion")}.");
    }

    private static string Count(int count, string noun) => count == 1 ? $"1 {noun}" : $"{count} {noun}s";

    // Suggestions too are logged as warnings: that is the only kind of line that terminals link and that scripts look for.
    private void ShowFindings(string heading, IEnumerable<Finding> findings)
    {
        foreach (var (index, rule) in findings.GroupBy(finding => finding.Id).Index())
        {
            if (index == 0)
            {
                PrintHeading(heading);
            }

            Print($"{rule.Key} ({rule.Count()}) {rule.First().Title}");
            foreach (var finding in rule)
            {
                log.LogWarning(null, finding.Id, null, finding.Place.File, finding.Place.Line, finding.Place.Column, 0, 0, "{0}", finding.Message);
            }
        }
    }

    private void PrintHeading(string heading)
    {
        Print("");
        Print($"== {heading} ==");
    }

    private void Print(string line) => log.LogMessage(MessageImportance.High, "{0}", line);
}
