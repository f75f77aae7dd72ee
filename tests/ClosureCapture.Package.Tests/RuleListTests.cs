using System.Text.RegularExpressions;
using ClosureCapture.TestSupport;
using Microsoft.CodeAnalysis;

namespace ClosureCapture.Package.Tests;

/// <summary>The places that list the rules by hand must keep up with the analyzers.</summary>
public sealed partial class RuleListTests
{
    [Theory]
    [InlineData("README.md")]
    [InlineData("src/ClosureCapture.Package/README.md")]
    public void A_readme_lists_every_rule_with_its_default(string readme) =>
        Lines.AssertSame(
            Rules.All.Select(rule => $"{rule.Id} {(rule.DefaultSeverity == DiagnosticSeverity.Info ? "suggestion" : "warning")}"),
            RuleRow().Matches(File.ReadAllText(Repository.PathTo(readme))).Select(row => $"{row.Groups["id"]} {row.Groups["default"]}"));

    [Fact]
    public void A_trial_shows_every_rule() =>
        Lines.AssertSame(
            Rules.All.Select(rule => $"dotnet_diagnostic.{rule.Id}.severity = default"),
            File.ReadLines(Repository.PathTo("src/ClosureCapture.Trial/DefaultSeverities.globalconfig")).Where(line => line.Contains("CLO", StringComparison.Ordinal)));

    [Fact]
    public void Without_a_repository_address_no_rule_has_a_link() => Assert.All(Rules.All, rule => Assert.Empty(rule.HelpLinkUri));

    [GeneratedRegex(@"^\| \[?(?<id>CLO\d+)[^|]*\| (?<default>\w+) \|", RegexOptions.Multiline)]
    private static partial Regex RuleRow();
}
