namespace ClosureCapture.Package.Tests.Harness;

/// <summary>The real assemblies that a project's targets have named to the analyzer.</summary>
/// <param name="Written">When the file that holds them last changed. It is an input of the compiler.</param>
internal sealed record AssemblyList(string Value, DateTime Written)
{
    private const string Start = "build_property.ClosureCaptureAssemblies = ";

    public IEnumerable<string> Paths => Value.Split('|', StringSplitOptions.RemoveEmptyEntries).Select(Uri.UnescapeDataString);

    public static AssemblyList Of(Folder solution, string project, string framework = "net10.0")
    {
        var file = solution.PathTo($"{project}/obj/Debug/{framework}/{project}.GeneratedMSBuildEditorConfig.editorconfig");
        var line = Assert.Single(File.ReadLines(file), line => line.StartsWith(Start, StringComparison.Ordinal));
        return new AssemblyList(line[Start.Length..], File.GetLastWriteTimeUtc(file));
    }
}
