namespace ClosureCapture.Package.Tests.Builds;

[Collection(nameof(Sandbox))]
public sealed class InstalledPackageTests(Sandbox sandbox)
{
    [Theory]
    [InlineData(null)]
    [InlineData("4.0.1")]
    [InlineData("5.12.0")]
    public async Task The_SDKs_compiler_and_each_toolset_warn_and_write_SARIF(string? toolset)
    {
        var project = sandbox.NewProject(toolset is null ? "" : ProjectFile.Toolset(toolset)).With("Menu.cs", ClassicBug.Source());

        var build = (await project.DotnetAsync("build", SarifLog.Option)).Succeeded();

        Assert.Equal(["Menu.cs(9): warning CLO001"], build.Headlines);
        Assert.StartsWith("'i' changes on line 7 before this lambda runs ('List<Action>.Add' keeps it);", build.Findings[0].Message, StringComparison.Ordinal);

        var log = new SarifLog(project);
        Assert.StartsWith(toolset ?? "", log.CompilerVersion, StringComparison.Ordinal);
        Assert.Equal([9], log.LinesOf("CLO001", "locations"));
        Assert.Equal([7, 9], log.LinesOf("CLO001", "relatedLocations"));
    }

    [Fact]
    public async Task TreatWarningsAsErrors_fails_the_build_until_the_warning_is_suppressed()
    {
        const string attribute = """[System.Diagnostics.CodeAnalysis.SuppressMessage("Reliability", "CLO001")] """;
        var project = sandbox.NewProject(ProjectFile.WarningsAsErrors)
            .With("Plain.cs", ClassicBug.Source("Plain"))
            .With("Pragma.cs", "#pragma warning disable CLO001\n" + ClassicBug.Source("Pragma"))
            .With("Attributed.cs", ClassicBug.Source("Attributed", attribute));

        var failed = await project.DotnetAsync("build");

        Assert.NotEqual(0, failed.ExitCode);
        Assert.Equal(["Plain.cs(9): error CLO001"], failed.Headlines);

        project.With(".editorconfig", "[Plain.cs]\ndotnet_diagnostic.CLO001.severity = none\n");

        Assert.Empty((await project.DotnetAsync("build", "--no-restore")).Succeeded().Findings);
    }

    [Theory]
    [InlineData(null)]
    [InlineData("4.0.1")]
    public async Task A_doubtful_disposal_breaks_the_build_only_once_its_severity_is_set(string? toolset)
    {
        var project = sandbox.NewProject(ProjectFile.WarningsAsErrors + (toolset is null ? "" : ProjectFile.Toolset(toolset)))
            .With("Commands.cs", """
                public static class Commands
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
                """);

        Assert.Equal(["Commands.cs(6): error CLO005"], (await project.DotnetAsync("build")).Headlines);

        project.With(".editorconfig", "[*.cs]\ndotnet_diagnostic.CLO005.severity = warning\n");

        Assert.Equal(["Commands.cs(6): error CLO005", "Commands.cs(12): error CLO005"], (await project.DotnetAsync("build", "--no-restore")).Headlines);
    }
}
