using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace ClosureCapture.CodeFixes.Tests.Support;

/// <summary>Drives the provider through its public surface, as an editor or <c>dotnet format</c> does.</summary>
internal static class Host
{
    private static readonly LateBindingCodeFixProvider Provider = new();

    // Projects and diagnostics are immutable, and the tests ask about the same ones many times.
    private static readonly ConditionalWeakTable<Project, Task<List<Diagnostic>>> DiagnosticsByProject = [];
    private static readonly ConditionalWeakTable<Diagnostic, Task<List<CodeAction>>> OffersByDiagnostic = [];

    public static Task<List<Diagnostic>> FixableAsync(this Project project) =>
        DiagnosticsByProject.GetValue(project, async _ =>
            [.. (await (await project.CompileAsync()).AnalyzeAsync()).Where(found => Provider.FixableDiagnosticIds.Contains(found.Id))]);

    /// <summary>The actions for each of the analyzer's diagnostics in a project's only document.</summary>
    public static async Task<List<CodeAction>[]> OffersAsync(this Document document) =>
        await Task.WhenAll((await document.Project.FixableAsync())
            .Select(found => OffersByDiagnostic.GetValue(found, _ => document.OfferedAsync(found))));

    public static async Task<List<CodeAction>> OfferedAsync(this Document document, Diagnostic diagnostic, CancellationToken cancellation = default)
    {
        var actions = new List<CodeAction>();
        await Provider.RegisterCodeFixesAsync(new CodeFixContext(document, diagnostic, (action, _) => actions.Add(action), cancellation));
        return actions;
    }

    public static async Task<Document> ApplyAsync(this Document document, CodeAction action) =>
        (await action.GetOperationsAsync(CancellationToken.None)).OfType<ApplyChangesOperation>().Single().ChangedSolution.GetDocument(document.Id)!;

    public static async Task<Document> FixAllAsync(this Document document, string? key, FixAllScope scope = FixAllScope.Document)
    {
        var context = new FixAllContext(document, Provider, scope, key, Provider.FixableDiagnosticIds, new Diagnostics(), CancellationToken.None);
        return await document.ApplyAsync((await Provider.GetFixAllProvider().GetFixAsync(context))!);
    }

    /// <summary>Applies single fixes until none is offered: the one with <paramref name="key"/> where it is offered, or else the first.</summary>
    public static async Task<Document> FixOneByOneAsync(this Document document, string key)
    {
        for (var left = (await document.OffersAsync()).Length;
            left > 0 && Array.Find(await document.OffersAsync(), offer => offer.Count > 0) is { } actions;
            left--)
        {
            document = await document.ApplyAsync(actions.Find(action => action.EquivalenceKey == key) ?? actions[0]);
        }

        return document;
    }

    private sealed class Diagnostics : FixAllContext.DiagnosticProvider
    {
        public override async Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(Project project, CancellationToken cancellationToken) =>
            await project.FixableAsync();

        public override async Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(Document document, CancellationToken cancellationToken) =>
            (await document.Project.FixableAsync()).Where(found => document.Project.GetDocumentId(found.Location.SourceTree) == document.Id);

        public override Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(Project project, CancellationToken cancellationToken) =>
            Task.FromResult(Enumerable.Empty<Diagnostic>());
    }
}
