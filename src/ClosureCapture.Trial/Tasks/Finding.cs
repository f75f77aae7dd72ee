using System.Text.Json.Nodes;

namespace ClosureCapture.Trial;

/// <summary>One of our diagnostics. One that has no place in a file is put on its project.</summary>
/// <param name="Rule">The rule as the compiler describes it in SARIF.</param>
internal sealed record Finding(string Id, string Message, bool IsWarning, Place Place, IReadOnlyList<Place> Related, JsonNode Rule)
{
    public string Title => (string?)Rule["shortDescription"]?["text"] ?? "";

    /// <summary>The same for each framework, and for each project that shares the file or the setting.</summary>
    public (string Id, string Subject, int Line, int Column) Identity => (Id, Place.Region is null ? Message : Place.File, Place.Line, Place.Column);
}

/// <param name="File">A full path.</param>
/// <param name="Region">The lines and columns in SARIF; null for the whole file.</param>
internal sealed record Place(string File, JsonNode? Region)
{
    public int Line => (int?)Region?["startLine"] ?? 0;

    public int Column => (int?)Region?["startColumn"] ?? 0;
}
