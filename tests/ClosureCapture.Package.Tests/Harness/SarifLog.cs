using System.Text.Json.Nodes;

namespace ClosureCapture.Package.Tests.Harness;

/// <summary>The log in a folder, as <see cref="Option"/> or a trial wrote it.</summary>
internal sealed class SarifLog(Folder folder)
{
    public const string Name = "findings.sarif";
    public const string Option = $"-p:ErrorLog={Name}%2Cversion=2.1";

    private readonly JsonNode run = Assert.Single(JsonNode.Parse(File.ReadAllText(folder.PathTo(Name)))!["runs"]!.AsArray())!;

    public string ToolVersion => (string)run["tool"]!["driver"]!["version"]!;

    /// <summary>For example <c>warning CLO001 Core/Menu.cs</c>.</summary>
    public IEnumerable<string> Results => run["results"]!.AsArray().Select(result => $"{result!["level"]} {result["ruleId"]} {UriOf(result)}");

    public string? HelpLinkOf(string rule) => (string?)run["tool"]!["driver"]!["rules"]!.AsArray().Single(each => (string?)each!["id"] == rule)!["helpUri"];

    /// <summary>The lines of the one CLO001 in a file, where <paramref name="kind"/> is <c>locations</c> or <c>relatedLocations</c>.</summary>
    public IEnumerable<int> LinesOf(string file, string kind) =>
        Assert.Single(run["results"]!.AsArray(), result => (string?)result!["ruleId"] == "CLO001" && UriOf(result).EndsWith(file, StringComparison.Ordinal))![kind]!
            .AsArray().Select(location => (int)location!["physicalLocation"]!["region"]!["startLine"]!);

    private static string UriOf(JsonNode result) => (string)result["locations"]![0]!["physicalLocation"]!["artifactLocation"]!["uri"]!;
}
