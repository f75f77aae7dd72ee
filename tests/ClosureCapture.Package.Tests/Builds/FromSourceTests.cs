namespace ClosureCapture.Package.Tests.Builds;

[Collection(nameof(Sandbox))]
public sealed class FromSourceTests(Sandbox sandbox)
{
    // The references are those that 0.1.0 gave. The rest would break the clone's build if it reached it.
    private const string HostProperties = """
        <Project>
          <PropertyGroup>
            <LangVersion>10</LangVersion>
          </PropertyGroup>
          <ItemGroup>
            <ProjectReference Include="$(MSBuildThisFileDirectory)external/ClosureCapture/src/ClosureCapture.Analyzers/ClosureCapture.Analyzers.csproj"
                              OutputItemType="Analyzer" ReferenceOutputAssembly="false" />
            <ProjectReference Include="$(MSBuildThisFileDirectory)external/ClosureCapture/src/ClosureCapture.CodeFixes/ClosureCapture.CodeFixes.csproj"
                              OutputItemType="Analyzer" ReferenceOutputAssembly="false" />
          </ItemGroup>
        </Project>
        """;

    private const string HostTargets = "<Project><PropertyGroup><LangVersion>10</LangVersion></PropertyGroup></Project>";

    private const string Import = """<Import Project="../external/ClosureCapture/src/ClosureCapture.Package/buildTransitive/ClosureCapture.targets" />""";

    [GitFact]
    public async Task A_clone_inside_another_solution_works_with_and_without_the_import_that_names_real_assemblies()
    {
        var origin = sandbox.NewFolder().WithSourcesOf(sandbox.Checkout);
        (await origin.GitAsync("init")).Succeeded();
        (await origin.GitAsync("add", ".")).Succeeded();
        (await origin.GitAsync("-c", "user.name=Test", "-c", "user.email=test@example.invalid", "-c", "commit.gpgsign=false", "commit", "-m", "Copy")).Succeeded();
        var host = sandbox.NewFolder()
            .With("Directory.Build.props", HostProperties)
            .With("Directory.Build.targets", HostTargets)
            .With("Host.slnx", ProjectFile.Solution("Core", "App"))
            .With("Core/Core.csproj", ProjectFile.With())
            .With("Core/Menu.cs", ClassicBug.Source())
            .With("Core/Stage.cs", Sibling.Helpers)
            .With("App/App.csproj", ProjectFile.With(Import + ProjectFile.Reference("Core")))
            .With("App/Order.cs", Sibling.Caller);
        (await host.GitAsync("clone", new Uri(origin.Root).AbsoluteUri, "external/ClosureCapture")).Succeeded();

        var build = (await host.DotnetAsync("build")).Succeeded();

        Assert.Equal(["Menu.cs(9): warning CLO001", "Order.cs(7): warning CLO001"], build.Headlines);
    }
}
