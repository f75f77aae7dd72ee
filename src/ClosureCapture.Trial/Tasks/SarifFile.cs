using System.Diagnostics;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace ClosureCapture.Trial;

/// <summary>Writes a trial as one SARIF run, with paths relative to the solution.</summary>
internal static class SarifFile
{
    private const string RootId = "%SRCROOT%";

    private static readonly JsonSerializerOptions Readable = new()
    {
        WriteIndented = true,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static void Write(string file, TrialResult trial, string solution, string analyzer, bool succeeded)
    {
        var root = Path.GetDirectoryName(solution)!;
        var run = new
        {
            tool = new
            {
                driver = new
                {
                    name = "ClosureCapture",
                    version = FileVersionInfo.GetVersionInfo(analyzer).ProductVersion,
                    rules = trial.Findings.DistinctBy(finding => finding.Id).Select(finding => Described(finding.Rule)),
                },
            },
            invocations = new[] { new { executionSuccessful = succeeded, toolExecutionNotifications = trial.Omissions.Select(omission => Notice(omission, root)) } },
            results = trial.Findings.Select(finding => Result(finding, root)),
            columnKind = "utf16CodeUnits",
        };
        var log = new Dictionary<string, object> { ["$schema"] = "https://json.schemastore.org/sarif-2.1.0.json", ["version"] = "2.1.0", ["runs"] = new[] { run } };
        Directory.CreateDirectory(Path.GetDirectoryName(file)!);
        File.WriteAllText(file, JsonSerializer.Serialize(log, Readable));
    }

    // The compiler's own properties of a rule, such as its time, hold for one project only.
    private static Dictionary<string, JsonNode?> Described(JsonNode rule) => rule.AsObject().Where(part => part.Key != "properties").ToDictionary();

    private static object Notice(Omission omission, string root) =>
        new { level = "warning", message = new { text = $"{Path.GetRelativePath(root, omission.Project)} {omission.Reason}" } };

    private static object Result(Finding finding, string root) => new
    {
        ruleId = finding.Id,
        level = finding.IsWarning ? "warning" : "note",
        message = new { text = finding.Message },
        locations = new[] { new { physicalLocation = Physical(finding.Place, root) } },
        relatedLocations = finding.Related.Select((place, id) => new { id, physicalLocation = Physical(place, root) }),
    };

    private static object Physical(Place place, string root)
    {
        var segments = Path.GetRelativePath(root, place.File).Split(Path.DirectorySeparatorChar).Select(Uri.EscapeDataString);

        // Code scanning shows a result on a line, so one about a whole file gets the first.
        return new
        {
            artifactLocation = new { uri = string.Join('/', segments), uriBaseId = RootId },
            region = place.Region ?? new JsonObject { ["startLine"] = 1 },
        };
    }
}
