namespace ClosureCapture.Package.Tests.Builds;

/// <summary>The command that analyzes a solution which does not reference the package.</summary>
[Collection(nameof(Sandbox))]
public sealed class TrialTests(Sandbox sandbox)
{
    private const string Suggestion = """
        public static class Prices
        {
            public static int CountCheap(int[] prices, int limit)
            {
                var cheap = prices.Where(price => price < limit);
                limit += 10;
                return cheap.Count();
            }
        }
        """;

    [Fact]
    public async Task It_sums_up_every_project_and_leaves_a_strict_build_to_fail()
    {
        const string twoFrameworks = "<PropertyGroup><TargetFramework /><TargetFrameworks>net10.0;net10.0-windows</TargetFrameworks></PropertyGroup>";
        const string analyzersOff = "<PropertyGroup><RunAnalyzers>false</RunAnalyzers></PropertyGroup>";
        var solution = sandbox.NewSolution().Subfolder("my shop")
            .With("Shop.slnx", ProjectFile.Solution("Core", "App"))
            .With("Core/Core.csproj", ProjectFile.With(ProjectFile.WarningsAsErrors + twoFrameworks))
            .With("Core/My Menu.cs", ClassicBug.Source())
            .With("Core/Stage.cs", Sibling.Helpers)
            .With("Core/Unused.cs", "class Unused { void Run() { int unused; } }")
            .With("Core/Pragma.cs", "#pragma warning disable CLO001\n" + ClassicBug.Source("Pragma"))
            .With("App/App.csproj", ProjectFile.With(analyzersOff + sandbox.PackageReference + ProjectFile.Reference("Core")))
            .With("App/Order.cs", Sibling.Caller)
            .With("App/Prices.cs", Suggestion);
        var before = Contents(solution);
        var logs = sandbox.NewFolder();

        var trial = (await TryAsync(solution.PathTo("Shop.slnx"), $"-p:Sarif={logs.PathTo(SarifLog.Name)}")).Succeeded();

        Assert.Equal(["My Menu.cs(9): warning CLO001", "Order.cs(7): warning CLO001", "Prices.cs(5): warning CLO003"], trial.Headlines);
        Assert.Matches(@"(?s)\[2/2\].*== Warnings.*CLO001 \(2\).*Menu.*== Suggestions.*CLO003 \(1\).*Prices", trial.Output);
        Assert.EndsWith("Analyzed 2 of 2 projects: 2 warnings, 1 suggestion.", trial.Output.TrimEnd(), StringComparison.Ordinal);
        Assert.Equal(["warning CLO001 App/Order.cs", "warning CLO001 Core/My%20Menu.cs", "note CLO003 App/Prices.cs"], new SarifLog(logs).Results);
        Assert.Equal(before, Contents(solution));
        Assert.Empty(Directory.EnumerateFiles(solution.Root, "*.dll", SearchOption.AllDirectories));

        var strict = await solution.DotnetAsync("build", "Core", "--no-restore", "--framework", "net10.0");

        Assert.Equal(["Unused.cs(1): error CS0168"], strict.Headlines);
    }

    [Fact]
    public async Task FailOnFindings_fails_on_a_warning_even_in_a_project_that_is_up_to_date()
    {
        var project = sandbox.NewFolder().With("App.csproj", ProjectFile.With()).With("Menu.cs", ClassicBug.Source());
        (await project.DotnetAsync("build", "-p:RunAnalyzers=false")).Succeeded();
        var built = Timestamps(project);

        var trial = await TryAsync(project.PathTo("App.csproj"), "-p:FailOnFindings=true");

        Assert.NotEqual(0, trial.ExitCode);
        Assert.Contains("Menu.cs(9): warning CLO001", trial.Headlines);
        Assert.Contains("FailOnFindings is true", trial.Output, StringComparison.Ordinal);
        Assert.Equal(built, Timestamps(project));
    }

    [Fact]
    public async Task It_names_each_project_that_it_could_not_check_and_fails_with_the_build_but_not_on_a_suggestion()
    {
        const string leftOut = """<Project Path="Off/Off.csproj"><Build Project="false" /></Project></Solution>""";
        var solution = sandbox.NewFolder()
            .With("Shop.slnx", ProjectFile.Solution("Broken", "Dependent", "App").Replace("</Solution>", leftOut, StringComparison.Ordinal))
            .With("Broken/Broken.csproj", ProjectFile.With())
            .With("Broken/Typo.cs", "class Typo {")
            .With("Dependent/Dependent.csproj", ProjectFile.With(ProjectFile.Reference("Broken")))
            .With("Off/Off.csproj", ProjectFile.With())
            .With("App/App.csproj", ProjectFile.With())
            .With("App/Prices.cs", Suggestion);

        var trial = await TryAsync(solution.PathTo("Shop.slnx"), "-p:FailOnFindings=true");

        Assert.NotEqual(0, trial.ExitCode);
        Assert.Equal(["Prices.cs(5): warning CLO003", "Typo.cs(1): error CS1513"], trial.Headlines);
        Assert.Matches(@"Broken.csproj did not compile\s+\S+Dependent.csproj was skipped.*\s+\S+Off.csproj was skipped.*\s+Analyzed 1 of 4 projects", trial.Output);
    }

    [Fact]
    public async Task It_says_so_when_the_solution_does_not_exist()
    {
        var trial = await TryAsync(sandbox.Checkout.PathTo("Missing.sln"));

        Assert.NotEqual(0, trial.ExitCode);
        Assert.Contains("-p:Solution=PATH", Assert.Single(trial.Findings).Message, StringComparison.Ordinal);
    }

    private static Dictionary<string, string> Contents(Folder folder) => folder.Sources.ToDictionary(file => file, file => File.ReadAllText(folder.PathTo(file)));

    private static Dictionary<string, DateTime> Timestamps(Folder folder) =>
        Directory.EnumerateFiles(folder.Root, "*", SearchOption.AllDirectories).ToDictionary(file => file, File.GetLastWriteTimeUtc);

    private Task<CommandResult> TryAsync(string solution, params string[] options) =>
        sandbox.Checkout.DotnetAsync(["build", "src/ClosureCapture.Trial", $"-p:Solution={Path.GetRelativePath(sandbox.Checkout.Root, solution)}", .. options]);
}
