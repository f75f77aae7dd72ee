using Microsoft.Build.Exceptions;
using Microsoft.Build.Framework;

namespace ClosureCapture.Trial;

/// <summary>Builds a solution with the analyzer added, and reports what that found. It fails if the build does.</summary>
public sealed class AnalyzeSolution : Microsoft.Build.Utilities.Task, ICancelableTask
{
    private volatile bool isCanceled;

    [Required]
    public string Solution { get; set; } = "";

    [Required]
    public string Analyzer { get; set; } = "";

    /// <summary>The file to import into each C# project.</summary>
    [Required]
    public string Targets { get; set; } = "";

    public string? Sarif { get; set; }

    public bool FailOnFindings { get; set; }

    public void Cancel() => isCanceled = true;

    public override bool Execute()
    {
        try
        {
            return Analyze();
        }
        catch (Exception problem) when (problem is IOException or UnauthorizedAccessException or InvalidProjectFileException)
        {
            // MSBuild's message for a solution that it cannot parse goes on with a stack trace.
            Log.LogError(null, null, null, Solution, 0, 0, 0, 0, "{0}", problem.Message.Split('\n')[0].TrimEnd());
            return false;
        }
    }

    private bool Analyze()
    {
        var projects = SolutionProjects.In(Solution);
        using var records = new Records();
        var summary = new Summary(Log, Path.GetDirectoryName(Solution)!);
        var build = new SolutionBuild(Solution, Log, () => isCanceled);
        var succeeded = build.Run(
            new() { ["CustomBeforeMicrosoftCSharpTargets"] = Targets, ["ClosureCaptureAnalyzer"] = Analyzer, ["ClosureCaptureRecords"] = records.Prefix },
            onTick: () => summary.ShowProgress(records.CompiledProjects(), projects));
        if (isCanceled)
        {
            return false;
        }

        var result = TrialResult.Of(projects, records.Runs());
        summary.Show(result);
        if (!string.IsNullOrEmpty(Sarif))
        {
            SarifFile.Write(Sarif, result, Solution, Analyzer, succeeded);
        }

        if (FailOnFindings && result.Findings.Any(finding => finding.IsWarning))
        {
            Log.LogError(null, null, null, Solution, 0, 0, 0, 0, "There are warnings, and FailOnFindings is true.");
        }

        return succeeded && !Log.HasLoggedErrors;
    }
}
