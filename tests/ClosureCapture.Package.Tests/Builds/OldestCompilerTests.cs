using ClosureCapture.TestSupport;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace ClosureCapture.Package.Tests.Builds;

/// <summary>The cases are checked on a current Roslyn. The oldest supported one builds other operations and graphs, and must agree.</summary>
[Collection(nameof(Sandbox))]
public sealed class OldestCompilerTests(Sandbox sandbox)
{
    private static readonly CSharpParseOptions CSharp10 = new(LanguageVersion.CSharp10);

    [Fact]
    public async Task Roslyn_4_0_1_reports_the_same_on_every_case_that_is_CSharp_10()
    {
        var all = CaseFolder.Default.All.Where(file => file.Library is null).Select(InItsOwnNamespace).ToList();
        var errors = AsLibrary(all).GetDiagnostics().Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
        var cases = all.Except(errors.Select(error => error.Location.SourceTree!)).ToList();
        var expected = await AsLibrary(cases).AnalyzeAsync();

        var project = sandbox.NewProject(ProjectFile.Toolset("4.0.1") + "<PropertyGroup><AllowUnsafeBlocks>true</AllowUnsafeBlocks></PropertyGroup>")
            .With(".globalconfig", "is_global = true\n" + string.Concat(Rules.All.Select(rule => $"dotnet_diagnostic.{rule.Id}.severity = warning\n")));
        cases.ForEach(tree => project.With(tree.FilePath, tree.ToString()));
        var build = (await project.DotnetAsync("build", SarifLog.Option)).Succeeded();
        Assert.StartsWith("4.0.1", new SarifLog(project).ToolVersion, StringComparison.Ordinal);

        // The cases are free to have compiler warnings; an analyzer that throws or does not load is reported with no line.
        var actual = build.Findings.Where(finding => finding.Line == 0 || !finding.Id.StartsWith("CS", StringComparison.Ordinal))
            .Select(finding => $"{finding.File}({finding.Line}): {finding.Id} {finding.Message}");
        var wanted = expected.Select(found => $"{found.Location.SourceTree!.FilePath}({found.Location.Line()}): {found.Id} {found.GetMessage(null)}");
        Lines.AssertSame(wanted, actual);
        Assert.Superset(new HashSet<string> { "CLO001", "CLO003", "CLO004", "CLO005", "CLO006" }, expected.Select(found => found.Id).ToHashSet());
    }

    [Fact]
    public async Task Roslyn_4_0_1_reads_the_bodies_of_a_sibling()
    {
        var project = sandbox.NewProject(ProjectFile.Toolset("4.0.1") + """<ItemGroup><Reference Include="Stage.dll" /></ItemGroup>""").With("Order.cs", Sibling.Caller);
        var helpers = AsLibrary([CSharpSyntaxTree.ParseText(Sibling.Helpers, CSharp10)]).WithAssemblyName("Stage");
        await File.WriteAllBytesAsync(Path.Combine(project.Root, "Stage.dll"), Compiler.Emit(helpers));

        var build = (await project.DotnetAsync("build")).Succeeded();

        Assert.Equal(["Order.cs(7): warning CLO001"], build.Headlines);
    }

    /// <summary>Lets one project, and so one build, hold all cases.</summary>
    private static SyntaxTree InItsOwnNamespace(CaseFile file, int number)
    {
        var source = file.InsideMethod().Source;
        var start = Compiler.Parse(source).GetCompilationUnitRoot().Members[0].SpanStart;
        return CSharpSyntaxTree.ParseText(source.Insert(start, $"namespace Case{number}; "), CSharp10, file.Name.Replace('/', '-') + ".cs");
    }

    private static CSharpCompilation AsLibrary(IEnumerable<SyntaxTree> trees) =>
        CSharpCompilation.Create(
            "App",
            [.. trees, CSharpSyntaxTree.ParseText(Compiler.ImplicitUsings, CSharp10)],
            Compiler.References(),
            Compiler.Options.WithOutputKind(OutputKind.DynamicallyLinkedLibrary));
}
