using System.Formats.Tar;
using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace ClosureCapture.Package.Tests.Builds;

/// <summary>What the tarball holds. Unity itself does not run here.</summary>
[Collection(nameof(Sandbox))]
public sealed partial class UnityPackageTests(Sandbox sandbox)
{
    private const string Analyzer = "package/ClosureCapture.Analyzers.dll";

    private static readonly string[] Assets = [Analyzer, "package/LICENSE", "package/package.json"];

    private readonly Dictionary<string, byte[]> files = Read(sandbox.UnityPackage);

    // Unity ignores a file that has no .meta in such a package. An assembly definition would confine the analyzer to that assembly's users.
    [Fact]
    public void It_holds_the_analyzer_but_not_the_fixes_and_a_meta_file_with_its_own_id_for_each_file()
    {
        Lines.AssertSame([.. Assets, .. Assets.Select(asset => asset + ".meta")], files.Keys);
        Assert.Distinct(Assets.Select(asset => Assert.Single(GuidLine().Matches(Text(asset + ".meta"))).Value));
    }

    [Fact]
    public void The_analyzer_is_that_of_the_NuGet_package()
    {
        using var package = ZipFile.OpenRead(sandbox.Package);

        Assert.Equal(BytesOf(package.GetEntry("analyzers/dotnet/cs/ClosureCapture.Analyzers.dll")!.Open()), files[Analyzer]);
    }

    [Fact]
    public void The_analyzer_is_labelled_and_no_platform_is_enabled()
    {
        var meta = Text(Analyzer + ".meta").ReplaceLineEndings("\n");

        Assert.Contains("\nlabels:\n- RoslynAnalyzer\n", meta, StringComparison.Ordinal);
        Assert.Equal(["Any 0", "Editor 0"], Platform().Matches(meta).Select(platform => $"{platform.Groups["name"]} {platform.Groups["enabled"]}"));
    }

    [Fact]
    public void The_manifest_has_the_name_and_version_of_the_file()
    {
        var manifest = JsonNode.Parse(files["package/package.json"])!;

        Assert.Equal(Path.GetFileName(sandbox.UnityPackage), $"{manifest["name"]}-{manifest["version"]}.tgz");
    }

    private static Dictionary<string, byte[]> Read(string tarball)
    {
        using var archive = new TarReader(new GZipStream(File.OpenRead(tarball), CompressionMode.Decompress));
        var files = new Dictionary<string, byte[]>();
        while (archive.GetNextEntry(copyData: true) is { } entry)
        {
            files.Add(entry.Name, BytesOf(entry.DataStream!));
        }

        return files;
    }

    private static byte[] BytesOf(Stream stream)
    {
        using var copy = new MemoryStream();
        stream.CopyTo(copy);
        return copy.ToArray();
    }

    [GeneratedRegex(@"^guid: [0-9a-f]{32}\b", RegexOptions.Multiline)]
    private static partial Regex GuidLine();

    [GeneratedRegex(@"- first:\s+(?<name>[^:]*):.*\s+second:\s+enabled: (?<enabled>\d)")]
    private static partial Regex Platform();

    private string Text(string file) => Encoding.UTF8.GetString(files[file]);
}
