using System.Formats.Tar;
using System.IO.Compression;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace ClosureCapture.Package;

/// <summary>Writes the tarball that Unity's package manager installs. MSBuild has no task for that format.</summary>
internal static class UnityPackage
{
    private const string Manifest = "package.json";

    private static readonly JsonSerializerOptions Readable = new() { WriteIndented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <param name="arguments">A file whose lines are the output folder, the version and the files to pack.</param>
    private static void Main(string[] arguments)
    {
        var lines = File.ReadAllLines(arguments[0]);
        var (folder, version, files) = (lines[0], lines[1], lines[2..].ToDictionary(file => Path.GetFileName(file), File.ReadAllBytes));
        var manifest = JsonNode.Parse(files[Manifest])!;
        manifest["version"] = version;
        files[Manifest] = Encoding.UTF8.GetBytes(manifest.ToJsonString(Readable));

        var tarball = Path.Combine(folder, $"{manifest["name"]}-{version}.tgz");
        using var archive = new TarWriter(new GZipStream(File.Create(tarball), CompressionLevel.Optimal));
        foreach (var (name, content) in files)
        {
            archive.WriteEntry(new UstarTarEntry(TarEntryType.RegularFile, $"package/{name}") { DataStream = new MemoryStream(content) });
        }

        Console.WriteLine($"Created the Unity package '{tarball}'.");
    }
}
