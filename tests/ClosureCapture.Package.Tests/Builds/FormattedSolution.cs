using System.IO.Compression;
using System.Text;

namespace ClosureCapture.Package.Tests.Builds;

/// <summary>
/// Three class libraries with the package installed, after <c>dotnet format</c> and then a strict build. App refers to Mid, and Mid to Core.
/// App also uses a package that has a <c>ref</c> folder, a private dependency and a public one.
/// </summary>
public sealed class FormattedSolution(Sandbox sandbox) : IAsyncLifetime
{
    internal static readonly string[] Frameworks = ["net10.0", "net10.0-windows"];

    internal static readonly SavedFile Windows1252 = new("Legacy", CodePagesEncodingProvider.Instance.GetEncoding(1252)!, NewLine: "\r\n");

    internal static readonly SavedFile[] Unicode =
    [
        new("Plain", new UTF8Encoding(encoderShouldEmitUTF8Identifier: false)),
        new("TabsCrlfAndMark", Encoding.UTF8, Indent: "\t", NewLine: "\r\n"),
        new("Utf16", Encoding.Unicode, NewLine: "\r\n"),
        new("Utf16BigEndian", Encoding.BigEndianUnicode),
    ];

    internal Folder Folder { get; } = sandbox.NewSolution();

    /// <summary>For each of App's frameworks, as the design-time build of <c>dotnet format</c> left it.</summary>
    internal AssemblyList[] ListsBeforeBuild { get; private set; } = [];

    internal CommandResult Build { get; private set; } = new(0, "");

    public async Task InitializeAsync()
    {
        AddPackage("Private", typeof(Xunit.Abstractions.ITest), ["lib"]);
        AddPackage("Public", typeof(Newtonsoft.Json.JsonToken), ["lib"]);
        AddPackage("Vendor", typeof(Assert), ["ref", "lib"], """<dependency id="Private" version="1.0.0" exclude="Compile" /><dependency id="Public" version="1.0.0" />""");
        AddProject("Core", "<BaseOutputPath>bin/C# 100%25 a%3Bb é/</BaseOutputPath>", "", Windows1252);
        AddProject("Mid", "<CodePage>1252</CodePage>", ProjectFile.Reference("Core"), Windows1252);
        AddProject(
            "App",
            $"<TargetFramework /><TargetFrameworks>{string.Join(';', Frameworks)}</TargetFrameworks><RestoreAdditionalProjectSources>{Folder.Root}</RestoreAdditionalProjectSources>",
            ProjectFile.Reference("Mid") + ProjectFile.Package("Vendor", "1.0.0"),
            Unicode);
        Folder.With("Shop.slnx", ProjectFile.Solution("Core", "Mid", "App"));

        (await Folder.DotnetAsync("format", "analyzers", "--diagnostics", "CLO001")).Succeeded();
        ListsBeforeBuild = Lists();
        Build = await Folder.DotnetAsync("build", "--no-restore");
    }

    public Task DisposeAsync() => Task.CompletedTask;

    internal AssemblyList[] Lists() => [.. Frameworks.Select(framework => AssemblyList.Of(Folder, "App", framework))];

    private void AddProject(string name, string properties, string references, params SavedFile[] files)
    {
        var content = $"{sandbox.PackageReference}{ProjectFile.WarningsAsErrors}<PropertyGroup>{properties}</PropertyGroup>{references}";
        Folder.With($"{name}/{name}.csproj", ProjectFile.With(content));
        foreach (var file in files)
        {
            File.WriteAllBytes(Folder.PathTo($"{name}/{file.Name}"), file.Wrong);
        }
    }

    // Only the paths matter, so the assembly of any type will do.
    private void AddPackage(string id, Type content, string[] folders, string dependencies = "")
    {
        using var package = ZipFile.Open(Folder.PathTo($"{id}.1.0.0.nupkg"), ZipArchiveMode.Create);
        Array.ForEach(folders, folder => package.CreateEntryFromFile(content.Assembly.Location, $"{folder}/net10.0/{id}.dll"));
        using var manifest = new StreamWriter(package.CreateEntry($"{id}.nuspec").Open());
        manifest.Write($"<package><metadata><id>{id}</id><version>1.0.0</version><dependencies>{dependencies}</dependencies></metadata></package>");
    }
}
