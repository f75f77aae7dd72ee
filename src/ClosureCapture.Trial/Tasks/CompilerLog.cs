using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace ClosureCapture.Trial;

/// <summary>What a compiler's SARIF log says of our analyzer.</summary>
/// <param name="Failure">The compiler's complaint, if the analyzer threw or did not load.</param>
internal sealed partial record CompilerLog(IReadOnlyList<Finding> Findings, string? Failure)
{
    private static readonly string[] FailureIds = ["AD0001", "CS8032", "CS8033", "CS8034", "CS9057"];

    /// <summary>Null if the file is missing or was cut short.</summary>
    public static CompilerLog? Read(string file, string project)
    {
        if (Parse(file)?["runs"]?[0] is not { } run || run["tool"]?["driver"] is not { } compiler)
        {
            return null;
        }

        var rules = compiler["rules"]?.AsArray() ?? [];
        var results = (run["results"]?.AsArray() ?? []).OfType<JsonNode>().ToList();
        var findings = results
            .Where(result => OurId().IsMatch(IdOf(result)) && result["suppressions"] is not JsonArray { Count: > 0 })
            .Select(result => ToFinding(result, rules[(int)result["ruleIndex"]!]!, project));
        var failures = results.Where(result => FailureIds.Contains(IdOf(result))).Select(result => (string?)result["message"]?["text"] ?? "");
        return new CompilerLog([.. findings], failures.FirstOrDefault(message => message.Contains("ClosureCapture.Analyzers", StringComparison.Ordinal)));
    }

    private static JsonNode? Parse(string file)
    {
        try
        {
            using var stream = File.OpenRead(file);
            return JsonNode.Parse(stream);
        }
        catch (Exception problem) when (problem is FileNotFoundException or JsonException)
        {
            return null;
        }
    }

    private static string IdOf(JsonNode result) => (string?)result["ruleId"] ?? "";

    private static Finding ToFinding(JsonNode result, JsonNode rule, string project) => new(
        IdOf(result),
        (string)result["message"]!["text"]!,
        IsWarning: (string?)result["level"] != "note",
        PlacesIn(result["locations"], project).FirstOrDefault() ?? new Place(project, Region: null),
        [.. PlacesIn(result["relatedLocations"], project)],
        rule);

    private static IEnumerable<Place> PlacesIn(JsonNode? locations, string project) =>
        from location in locations?.AsArray() ?? []
        let place = location["physicalLocation"]!
        select new Place(PathOf((string)place["artifactLocation"]!["uri"]!, project), place["region"]);

    // The compiler leaves a path relative if a #line directive has it so.
    private static string PathOf(string uri, string project) =>
        Uri.TryCreate(uri, UriKind.Absolute, out var absolute) && absolute.IsFile
            ? absolute.LocalPath
            : Path.GetFullPath(Uri.UnescapeDataString(uri), Path.GetDirectoryName(project)!);

    [GeneratedRegex(@"^CLO\d{3}$")]
    private static partial Regex OurId();
}
