using ClosureCapture.CodeFixes.Semantics;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace ClosureCapture.CodeFixes.Applying;

/// <summary>
/// Fixes one file after another, each in the result of the last. Roslyn's own providers merge fixes that were made side by side:
/// those cannot see each other's new names, even in two files of a partial class, and of two insertions at one place one is lost.
/// </summary>
internal sealed class LateBindingFixAllProvider : FixAllProvider
{
    public static LateBindingFixAllProvider Instance { get; } = new();

    public override Task<CodeAction?> GetFixAsync(FixAllContext fixAllContext) =>
        Task.FromResult<CodeAction?>(CodeAction.Create(
            "Fix all late-binding closures",
            cancellation => FixAllAsync(fixAllContext.WithCancellationToken(cancellation)),
            fixAllContext.CodeActionEquivalenceKey));

    private static async Task<Solution> FixAllAsync(FixAllContext context)
    {
        var cancellation = context.CancellationToken;
        var diagnostics = (await DiagnosticsInScopeAsync(context).ConfigureAwait(false))
            .Where(found => context.Solution.GetDocument(found.Location.SourceTree) is not null)
            .ToLookup(found => context.Solution.GetDocument(found.Location.SourceTree)!);
        var requests = new List<(DocumentId File, int ClosureEnd, int ReadStart, Document Document, FixTarget Target)>();
        foreach (var document in diagnostics)
        {
            var root = (await document.Key.GetSyntaxRootAsync(cancellation).ConfigureAwait(false))!;
            var linked = await LinkedDocuments.OfAsync(document.Key, cancellation).ConfigureAwait(false);
            var file = linked.Add(document.Key.Id).OrderBy(id => id.Id).First();
            requests.AddRange(
                from diagnostic in document
                let target = FixTarget.Of(diagnostic, root)
                let closure = target?.ClosureIn(root)
                where closure is not null
                select (file, closure.Span.End, diagnostic.Location.SourceSpan.Start, document.Key, target));
        }

        // A file that several projects compile is one text. In it, an inner closure goes before the outer one, whose fix may move it.
        var files = requests
            .OrderBy(request => request.ClosureEnd)
            .ThenBy(request => request.ReadStart)
            .GroupBy(request => request.File)
            .OrderBy(file => file.First().Document.FilePath, StringComparer.Ordinal);
        var (solution, order) = (context.Solution, await FixOrder.CreateAsync(context, diagnostics).ConfigureAwait(false));
        foreach (var file in files)
        {
            var fixes = await order.ForAsync(file.First().Document).ConfigureAwait(false);
            var fixer = new FileFixer(solution, file.Select(request => (request.Document.Id, request.Target)), fixes, cancellation);
            solution = await fixer.FixAsync().ConfigureAwait(false);
        }

        return solution;
    }

    private static async Task<IEnumerable<Diagnostic>> DiagnosticsInScopeAsync(FixAllContext context)
    {
        if (context is { Scope: FixAllScope.Document, Document: { } only })
        {
            return await context.GetDocumentDiagnosticsAsync(only).ConfigureAwait(false);
        }

        var projects = context.Scope == FixAllScope.Solution
            ? context.Solution.Projects.Where(project => project.Language == LanguageNames.CSharp)
            : [context.Project];
        return (await Task.WhenAll(projects.Select(context.GetAllDiagnosticsAsync)).ConfigureAwait(false)).SelectMany(found => found);
    }
}
