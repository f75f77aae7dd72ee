using System.IO.Compression;

namespace ClosureCapture.Package.Tests.Builds;

[Collection(nameof(Sandbox))]
public sealed class InstalledPackageTests(Sandbox sandbox)
{
    private const string Attribute = """[System.Diagnostics.CodeAnalysis.SuppressMessage("Reliability", "CLO001")] """;

    private const string Settings = """
        [Silenced.cs]
        dotnet_diagnostic.CLO001.severity = none

        [Raised.cs]
        dotnet_diagnostic.CLO005.severity = warning
        closure_capture.run_at_once = Frob
        """;

    [Theory]
    [InlineData(null)]
    [InlineData("4.0.1")]
    [InlineData("5.12.0")]
    public async Task Each_compiler_fails_a_strict_build_on_the_warnings_that_are_not_suppressed(string? toolset)
    {
        var project = sandbox.NewProject(ProjectFile.WarningsAsErrors + (toolset is null ? "" : ProjectFile.Toolset(toolset)))
            .With(".editorconfig", Settings)
            .With("Menu.cs", ClassicBug.Source())
            .With("Pragma.cs", "#pragma warning disable CLO001\n" + ClassicBug.Source("Pragma"))
            .With("Attributed.cs", ClassicBug.Source("Attributed", Attribute))
            .With("Silenced.cs", ClassicBug.Source("Silenced"))
            .With("Plain.cs", Disposals("Plain"))
            .With("Raised.cs", Disposals("Raised"));

        var build = await project.DotnetAsync("build", SarifLog.Option);

        Assert.NotEqual(0, build.ExitCode);
        string[] misspeltKey = toolset == "4.0.1" ? [] : ["CSC(0): error CLO900"];
        Assert.Equal(
            [.. misspeltKey, "Menu.cs(9): error CLO001", "Plain.cs(6): error CLO005", "Raised.cs(6): error CLO005", "Raised.cs(12): error CLO005"],
            build.Headlines);
        Assert.StartsWith("'i' changes on line 7 before this lambda runs ('List<Action>.Add' keeps it);", build.Findings[^4].Message, StringComparison.Ordinal);

        var log = new SarifLog(project);
        Assert.StartsWith(toolset ?? "", log.ToolVersion, StringComparison.Ordinal);
        Assert.Equal([9], log.LinesOf("Menu.cs", "locations"));
        Assert.Equal([7, 9], log.LinesOf("Menu.cs", "relatedLocations"));

        // The oldest compiler logs only the rules that it has reported.
        Assert.All(toolset == "4.0.1" ? ["CLO001"] : Rules.All.Select(rule => rule.Id), rule =>
            Assert.Equal($"{Sandbox.RepositoryUrl}/blob/HEAD/docs/rules/{rule}.md", log.HelpLinkOf(rule)));
    }

    [Fact]
    public async Task An_old_style_project_gets_the_analyzer_from_the_import_that_NuGet_adds_for_packages_config()
    {
        var project = sandbox.NewFolder().With("Menu.cs", "using System; using System.Collections.Generic;" + ClassicBug.Source()).With("Old.csproj", $"""
            <Project ToolsVersion="15.0" xmlns="http://schemas.microsoft.com/developer/msbuild/2003">
              <Import Project="$(MSBuildExtensionsPath)\$(MSBuildToolsVersion)\Microsoft.Common.props" />
              <PropertyGroup>
                <OutputType>Library</OutputType>
                <OutputPath>bin\Debug\</OutputPath>
                <TargetFrameworkVersion>v4.8</TargetFrameworkVersion>
                <TargetFrameworkRootPath>{sandbox.Cache}/microsoft.netframework.referenceassemblies.net48/1.0.3/build</TargetFrameworkRootPath>
              </PropertyGroup>
              <ItemGroup><Compile Include="Menu.cs" /></ItemGroup>
              <Import Project="$(MSBuildToolsPath)\Microsoft.CSharp.targets" />
              <Import Project="packages\ClosureCapture\build\ClosureCapture.targets" />
            </Project>
            """);
        await ZipFile.ExtractToDirectoryAsync(sandbox.Package, project.PathTo("packages/ClosureCapture"));

        var build = (await project.DotnetAsync("msbuild")).Succeeded();

        Assert.Equal(["Menu.cs(9): warning CLO001"], build.Headlines);
    }

    // The second is doubtful, and so a suggestion until the rule's severity is set.
    private static string Disposals(string type) => $$"""
        public static class {{type}}
        {
            public static void Certain()
            {
                using var stop = new CancellationTokenSource();
                Console.CancelKeyPress += (_, _) => stop.Cancel();
            }

            public static void Doubtful()
            {
                using var stop = new CancellationTokenSource();
                Console.CancelKeyPress += (_, _) => stop.Cancel();
                Console.ReadLine();
            }
        }
        """;
}
