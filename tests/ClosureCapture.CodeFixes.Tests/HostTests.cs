using System.Reflection;
using System.Runtime.Loader;
using ClosureCapture.Analyzers;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Testing;
using Microsoft.CodeAnalysis.Text;

namespace ClosureCapture.CodeFixes.Tests;

/// <summary>The provider asks nothing of its host: no file path, settings, services or clean build.</summary>
public class HostTests
{
    private const string Statements = """
        int unused;
        var actions = new System.Collections.Generic.List<System.Action>();
        for (var i = 0; i < 2; i++)
        {
            actions.Add(() => { var never = 1; System.Console.WriteLine(i); });
        }
        foreach (var action in actions) action();
        """;

    private const string Class = "class Page\n{\nstatic void Main()\n{\n" + Statements + "\n}\n}";

    [Theory]
    [InlineData(Statements)]
    [InlineData(Class)]
    public async Task A_bare_workspace_with_an_analyzer_loaded_apart_is_offered_every_fix(string source)
    {
        using var workspace = new AdhocWorkspace();
        var document = workspace.AddProject("Bare", LanguageNames.CSharp)
            .WithMetadataReferences(Compiler.References())
            .AddDocument("Page.cs", SourceText.From(source));
        var analyzer = new AnalyzerFileReference(typeof(LateBindingAnalyzer).Assembly.Location, new SeparateLoader())
            .GetAnalyzers(LanguageNames.CSharp).Single(loaded => loaded.GetType().Name == nameof(LateBindingAnalyzer));
        Assert.IsNotType<LateBindingAnalyzer>(analyzer);

        var actions = await document.OfferedAsync(Assert.Single(await (await document.Project.CompileAsync()).AnalyzeAsync(analyzer: analyzer)));

        Assert.Equal(Keys.All, actions.Select(action => action.EquivalenceKey));
        foreach (var action in actions)
        {
            var result = await document.ApplyAsync(action);
            Assert.Equal("0 1", await Execution.RunAsync(Compiler.Compile(await result.SourceAsync())));
            Assert.Equal(await result.SourceAsync(), await (await document.FixAllAsync(action.EquivalenceKey, FixAllScope.Solution)).SourceAsync());
        }
    }

    [Fact]
    public async Task The_testing_library_accepts_a_fix_with_its_default_checks()
    {
        var test = new CSharpCodeFixTest<LateBindingAnalyzer, LateBindingCodeFixProvider, DefaultVerifier>
        {
            TestCode = Class.Replace("(i)", "({|CLO001:i|})", StringComparison.Ordinal),
            FixedCode = Class.Replace("(i)", "(iCopy)", StringComparison.Ordinal)
                .Replace("    actions.Add", "    var iCopy = i;\n    actions.Add", StringComparison.Ordinal),
            ReferenceAssemblies = new ReferenceAssemblies("net10.0"),
        };
        test.TestState.AdditionalReferences.AddRange(Compiler.References());

        await test.RunAsync();
    }

    [Fact]
    public async Task Documents_that_share_only_a_path_are_fixed_each_by_itself()
    {
        var other = Projects.Empty().With("Other").With("Page.cs", Statements);
        var document = other.Project.Solution.With("Own").With("Page.cs", Class);

        var single = await document.ApplyAsync((await document.OffersAsync())[0][0]);
        var all = await document.FixAllAsync(key: null, FixAllScope.Solution);

        Assert.Equal(Statements, await single.Project.Solution.GetDocument(other.Id)!.SourceAsync());
        foreach (var project in all.Project.Solution.Projects)
        {
            Assert.Equal("0 1", await Execution.RunAsync(await project.CompileAsync()));
        }
    }

    private sealed class SeparateLoader : IAnalyzerAssemblyLoader
    {
        public void AddDependencyLocation(string fullPath)
        {
        }

        public Assembly LoadFromPath(string fullPath) => new AssemblyLoadContext(fullPath).LoadFromAssemblyPath(fullPath);
    }
}
