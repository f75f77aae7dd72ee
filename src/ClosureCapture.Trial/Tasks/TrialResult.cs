namespace ClosureCapture.Trial;

/// <summary>What a trial found, and where it could not look.</summary>
/// <param name="Findings">Each finding once, by rule and then by place.</param>
/// <param name="Projects">How many there are: those of the solution, and those that they refer to.</param>
internal sealed record TrialResult(IReadOnlyList<Finding> Findings, int Projects, IReadOnlyList<Omission> Omissions)
{
    public static TrialResult Of(IEnumerable<string> listedProjects, IReadOnlyList<CompilerRun> runs)
    {
        var logs = runs.OrderBy(run => run.Project, StringComparer.Ordinal).ThenBy(run => run.Framework, StringComparer.Ordinal)
            .Select(run => (Run: run, Log: run.ReadLog()))
            .ToList();
        var findings = logs.SelectMany(each => each.Log?.Findings ?? [])
            .OrderByDescending(finding => finding.IsWarning)
            .DistinctBy(finding => finding.Identity)
            .OrderBy(finding => finding.Id, StringComparer.Ordinal)
            .ThenBy(finding => finding.Place.File, StringComparer.Ordinal)
            .ThenBy(finding => (finding.Place.Line, finding.Place.Column));

        // A solution file may spell a path in another case than the disk does.
        var logsByProject = logs.ToLookup(each => each.Run.Project, StringComparer.OrdinalIgnoreCase);
        var projects = listedProjects.Union(logsByProject.Select(project => project.Key), StringComparer.OrdinalIgnoreCase).ToList();
        var omissions =
            from project in projects.Order(StringComparer.Ordinal)
            let reason = WhyNotAnalyzed(project, [.. logsByProject[project]])
            where reason is not null
            select new Omission(project, reason);
        return new TrialResult([.. findings], projects.Count, [.. omissions]);
    }

    private static string? WhyNotAnalyzed(string project, List<(CompilerRun Run, CompilerLog? Log)> runs)
    {
        if (runs.Count == 0)
        {
            return project.EndsWith(".csproj", StringComparison.OrdinalIgnoreCase)
                ? "was skipped: it did not load, is not built in this configuration, or sets CustomBeforeMicrosoftCSharpTargets"
                : "was skipped: it is not C#";
        }

        var namesFramework = runs.DistinctBy(each => each.Run.Framework).Count() > 1;
        var reasons = runs.Select(each => (each.Run.Framework, Reason: WhyNotAnalyzed(each.Run, each.Log)))
            .Where(each => each.Reason is not null)
            .GroupBy(each => each.Reason, each => each.Framework)
            .Select(same => namesFramework ? $"{same.Key} ({string.Join(", ", same.Distinct())})" : same.Key)
            .ToList();
        return reasons.Count == 0 ? null : string.Join("; ", reasons);
    }

    private static string? WhyNotAnalyzed(CompilerRun run, CompilerLog? log) => log switch
    {
        null => "was skipped: an error above, in it or in a project that it needs, stopped its build",
        { Failure: { } failure } => $"was not fully checked: {failure.Split('\n')[0].TrimEnd()}",
        _ when !run.HasCompiled => "did not compile",
        _ => null,
    };
}

/// <summary>A project whose silence proves nothing.</summary>
/// <param name="Reason">Completes a sentence that starts with the project's name.</param>
internal sealed record Omission(string Project, string Reason);
