using ClosureCapture.CodeFixes.Rewrites;
using ClosureCapture.CodeFixes.Sites;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace ClosureCapture.CodeFixes.Applying;

/// <summary>
/// Fixes one closure after another, each in the result of the last. Roslyn's own providers merge fixes that were made side by side:
/// those cannot see each other's new names, even in two files of a partial class, and of two insertions at one place one is lost.
/// </summary>
internal sealed class SequentialFixAllProvider : FixAllProvider
{
    public static SequentialFixAllProvider Instance { get; } = new();

    public override Task<CodeAction?> GetFixAsync(FixAllContext fixAllContext) =>
        Task.FromResult<CodeAction?>(CodeAction.Create(
            "Fix all late-binding closures",
            cancellation => FixAllAsync(fixAllContext.WithCancellationToken(cancellation)),
            fixAllContext.CodeActionEquivalenceKey));

    private static async Task<Solution> FixAllAsync(FixAllContext context)
    {
        var fixes = Fix.All.Where(fix => context.CodeActionEquivalenceKey is null || fix.Key == context.CodeActionEquivalenceKey).ToList();
        var requests = new List<Request>();
        foreach (var diagnostic in await DiagnosticsInScopeAsync(context).ConfigureAwait(false))
        {
            if (context.Solution.GetDocument(diagnostic.Location.SourceTree) is { } document
                && await document.GetSyntaxRootAsync(context.CancellationToken).ConfigureAwait(false) is { } root
                && Target.Of(diagnostic, root) is { } target
                && target.ClosureIn(root) is { } closure)
            {
                var twins = await Twins.OfAsync(document, context.CancellationToken).ConfigureAwait(false);
                var file = twins.Add(document.Id).OrderBy(id => id.Id).First();
                requests.Add(new Request(document, file, target, closure.Span.End, diagnostic.Location.SourceSpan.Start));
            }
        }

        // A file that several projects compile is one text. In it, an inner closure goes before the outer one, whose fix may move it.
        var files = requests
            .OrderBy(request => request.ClosureEnd)
            .ThenBy(request => request.ReadStart)
            .GroupBy(request => request.File)
            .OrderBy(file => file.First().Document.FilePath, StringComparer.Ordinal);
        var solution = context.Solution;
        foreach (var file in files)
        {
            solution = await FixFileAsync(solution, [.. file], fixes, context.CancellationToken).ConfigureAwait(false);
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

    private static async Task<Solution> FixFileAsync(Solution solution, List<Request> waiting, List<Fix> fixes, CancellationToken cancellation)
    {
        Draft? latest = null;
        while (waiting.Count > 0)
        {
            var next = waiting[0];
            waiting.RemoveAt(0);
            if (solution.GetDocument(next.Document.Id) is not { } document
                || await Fixer.CreateAsync(document, next.Target, latest, cancellation).ConfigureAwait(false) is not { } fixer)
            {
                continue;
            }

            foreach (var fix in fixes)
            {
                if (await fixer.ApplyAsync(fix, waiting.Select(request => request.Target)).ConfigureAwait(false) is var (result, mended))
                {
                    (latest, solution) = (result, result.Document.Project.Solution);
                    waiting =
                    [
                        .. from request in waiting
                           let start = result.Follow(request.Target.Start, fixer.Start)
                           where start is not null && !mended.Contains(request.Target)
                           select request with { Target = request.Target with { Start = start.Value } },
                    ];
                    break;
                }
            }
        }

        return solution;
    }

    /// <summary>A target, and the positions in the original text that decide its turn.</summary>
    /// <param name="File">The same for a document and its twins.</param>
    private sealed record Request(Document Document, DocumentId File, Target Target, int ClosureEnd, int ReadStart);
}
