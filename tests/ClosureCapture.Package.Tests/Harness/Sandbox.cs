using ClosureCapture.TestSupport;

namespace ClosureCapture.Package.Tests.Harness;

/// <summary>
/// A temporary copy of the checkout, the package packed from it, and room for projects that install it.
/// The tests that share it run one at a time.
/// </summary>
public sealed class Sandbox : IAsyncLifetime
{
    internal const string RepositoryUrl = "https://example.invalid/team/ClosureCapture";

    private readonly Folder root;
    private readonly CompilerServer compiler;

    public Sandbox()
    {
        var folder = Directory.CreateTempSubdirectory("ClosureCapture-");
        root = new Folder(folder.FullName, folder.CreateSubdirectory("tmp").FullName);
        compiler = new CompilerServer(root);
    }

    /// <summary>New in every run, so no cache can hold an older build under it.</summary>
    internal string Version { get; } = $"0.0.0-run{Guid.NewGuid():N}";

    internal Folder Checkout => root.Subfolder("checkout");

    internal Folder Feed => root.Subfolder("feed");

    internal string Package => Feed.PathTo($"ClosureCapture.{Version}.nupkg");

    internal string UnityPackage => Feed.PathTo($"com.closurecapture.analyzers-{Version}.tgz");

    internal string PackageReference => ProjectFile.Package("ClosureCapture", Version);

    /// <summary>The user's folder of restored packages.</summary>
    internal string Cache { get; private set; } = "";

    internal string PackOutput { get; private set; } = "";

    private Folder Projects => root.Subfolder("projects");

    public async Task InitializeAsync()
    {
        Checkout.WithSourcesOf(new Folder(Repository.Root));

        // In a file and not on the command line, so that every build in the checkout can use the same analyzer.
        var properties = File.ReadAllText(Checkout.PathTo("Directory.Build.props"));
        Checkout.With("Directory.Build.props", properties.Replace("<Version>", $"<RepositoryUrl>{RepositoryUrl}.git</RepositoryUrl><Version>", StringComparison.Ordinal));
        PackOutput = (await Checkout.DotnetAsync("pack", "src/ClosureCapture.Package", "-o", Feed.Root, $"-p:PackageVersion={Version}")).Succeeded().Output;

        // NuGet only reads a fallback folder, so the user's cache serves the compilers and gains nothing from these tests.
        Cache = (await root.DotnetAsync("nuget", "locals", "global-packages", "--list")).Succeeded().Output.Split(": ", 2)[1].Trim();
        Projects.With("Directory.Build.props", $"""
            <Project>
              <PropertyGroup>
                <RestoreSources>{Feed.Root}</RestoreSources>
                <RestorePackagesPath>{root.PathTo("packages")}</RestorePackagesPath>
                <RestoreFallbackFolders>{Cache}</RestoreFallbackFolders>
                <NuGetAudit>false</NuGetAudit>
              </PropertyGroup>
            </Project>
            """);
        Projects.With("nuget.config", "<configuration><packageSourceMapping><clear /></packageSourceMapping></configuration>");
    }

    public async Task DisposeAsync()
    {
        await compiler.StopAsync();

        // Git makes its objects read-only, which stops their deletion on Windows.
        foreach (var file in Directory.EnumerateFiles(root.Root, "*", SearchOption.AllDirectories))
        {
            File.SetAttributes(file, FileAttributes.Normal);
        }

        Directory.Delete(root.Root, recursive: true);
    }

    /// <summary>An empty folder that inherits nothing from the checkout or from the other projects.</summary>
    internal Folder NewFolder() => root.Subfolder(Path.GetRandomFileName());

    /// <summary>An empty folder whose projects can restore the packed package.</summary>
    internal Folder NewSolution() => Projects.Subfolder(Path.GetRandomFileName());

    /// <summary>A library project that references the packed package.</summary>
    /// <param name="content">More elements for the project file.</param>
    internal Folder NewProject(string content = "", string sdk = ProjectFile.DefaultSdk) =>
        NewSolution().With("App.csproj", ProjectFile.With(PackageReference + content, sdk));
}

[CollectionDefinition(nameof(Sandbox))]
public sealed class SharedSandbox : ICollectionFixture<Sandbox>;
