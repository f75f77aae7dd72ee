using System.Globalization;
using System.Text.RegularExpressions;

namespace ClosureCapture.Package.Tests.Harness;

internal sealed partial record CommandResult(int ExitCode, string Output)
{
    /// <summary>Every warning and error, so a test that compares them also notices an analyzer that threw or did not load.</summary>
    public IReadOnlyList<Finding> Findings =>
        [.. Output.Split('\n', StringSplitOptions.TrimEntries)
            .TakeWhile(line => line is not ("Build succeeded." or "Build FAILED.")) // The summary repeats them all.
            .Select(line => DiagnosticLine().Match(line))
            .Where(match => match.Success)
            .Select(match => new Finding(
                Path.GetFileName(match.Groups["file"].Value),
                Number(match.Groups["line"]),
                Number(match.Groups["column"]),
                match.Groups["severity"].Value,
                match.Groups["id"].Value,
                match.Groups["message"].Value))
            .OrderBy(finding => finding.File, StringComparer.Ordinal)
            .ThenBy(finding => (finding.Line, finding.Column))];

    /// <summary>For example <c>Menu.cs(9): warning CLO001</c>.</summary>
    public IEnumerable<string> Headlines => Findings.Select(finding => $"{finding.File}({finding.Line}): {finding.Severity} {finding.Id}");

    public CommandResult Succeeded()
    {
        Assert.True(ExitCode == 0, $"Exit code {ExitCode}:\n{Output}");
        return this;
    }

    private static int Number(Group group) => group.Success ? int.Parse(group.Value, CultureInfo.InvariantCulture) : 0;

    [GeneratedRegex(@"^(?<file>.*?)(\((?<line>\d+),(?<column>\d+)[\d,]*\))? ?: (?<severity>warning|error) (?<id>\w*) ?: (?<message>.*?)( \(https://\S+\))?( \[[^\]]*proj[^\]]*\])?$")]
    private static partial Regex DiagnosticLine();
}
