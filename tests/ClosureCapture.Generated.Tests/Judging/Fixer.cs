using System.Reflection;
using ClosureCapture.Generated.Tests.Grammar;
using ClosureCapture.TestSupport;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace ClosureCapture.Generated.Tests.Judging;

/// <summary>A program of a batch after one fix.</summary>
internal sealed record FixedProgram(int Index, string Variable, string Title, string Text);

/// <summary>Applies every fix that the package offers, each to the program as it was.</summary>
internal static class Fixer
{
    public static IReadOnlyList<CodeFixProvider> Shipped { get; } =
    [
        .. Assembly.Load("ClosureCapture.CodeFixes").GetExportedTypes()
            .Where(type => type.IsDefined(typeof(ExportCodeFixProviderAttribute)))
            .Select(type => (CodeFixProvider)Activator.CreateInstance(type)!),
    ];

    public static async Task<List<FixedProgram>> FixAsync(
        Batch batch, ILookup<SyntaxTree?, Diagnostic> found, IReadOnlyList<CodeFixProvider> providers)
    {
        using var workspace = new AdhocWorkspace();
        var project = workspace.AddProject("Batch", LanguageNames.CSharp)
            .WithCompilationOptions(Batch.Options)
            .WithParseOptions(Compiler.ParseOptions)
            .WithMetadataReferences(batch.Compilation.References);
        foreach (var tree in batch.Compilation.SyntaxTrees.Except(batch.Trees))
        {
            project = project.AddDocument(tree.FilePath, await tree.GetTextAsync(), filePath: tree.FilePath).Project;
        }

        var results = new List<FixedProgram>();
        foreach (var (index, tree) in batch.Trees.Index().Where(program => found.Contains(program.Item)))
        {
            // A fix compiles its project again for each proposal, so the other programs stay out of it.
            var document = project.AddDocument(tree.FilePath, await tree.GetTextAsync(), filePath: tree.FilePath);
            foreach (var (diagnostic, action) in await OfferedAsync(document, found[tree], providers))
            {
                var change = (await action.GetOperationsAsync(CancellationToken.None)).OfType<ApplyChangesOperation>().Single();
                var text = await change.ChangedSolution.GetDocument(document.Id)!.GetTextAsync();
                results.Add(new(index, diagnostic.Variable(), action.EquivalenceKey ?? action.Title, text.ToString().With(Batch.Heading(index), "")));
            }
        }

        return results;
    }

    private static async Task<List<(Diagnostic, CodeAction)>> OfferedAsync(
        Document document, IEnumerable<Diagnostic> diagnostics, IReadOnlyList<CodeFixProvider> providers)
    {
        var actions = new List<(Diagnostic, CodeAction)>();
        foreach (var diagnostic in diagnostics)
        {
            foreach (var provider in providers.Where(provider => provider.FixableDiagnosticIds.Contains(diagnostic.Id)))
            {
                await provider.RegisterCodeFixesAsync(
                    new CodeFixContext(document, diagnostic, (action, _) => actions.Add((diagnostic, action)), CancellationToken.None));
            }
        }

        return actions;
    }
}
