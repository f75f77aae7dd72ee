using ClosureCapture.CodeFixes.Rewrites;
using Microsoft.CodeAnalysis.CodeFixes;

namespace ClosureCapture.CodeFixes.Applying;

/// <summary>Decides which fixes a Fix All tries on each closure: the one that was chosen, or the preferred one and then the others.</summary>
/// <param name="isUnattended">Whether the key was not chosen but merely came first, in a solution that states a preference.</param>
internal sealed class FixOrder(string? key, bool isUnattended, CancellationToken cancellation)
{
    // `dotnet format` asks for the first fix of one diagnostic in the whole solution. That may be a fall-back, or another folder's preference.
    public static async Task<FixOrder> CreateAsync(FixAllContext context, ILookup<Document, Diagnostic> diagnostics)
    {
        var (key, cancellation) = (context.CodeActionEquivalenceKey, context.CancellationToken);
        var hasPreference = false;
        foreach (var document in diagnostics)
        {
            hasPreference |= await PreferredInAsync(document.Key, cancellation).ConfigureAwait(false) is not null;
        }

        var isUnattended = hasPreference
            && context is { Scope: FixAllScope.Solution, Document: { } trigger, CodeActionEquivalenceKey: not null }
            && await ComesFirstAsync(key, trigger, diagnostics[trigger], cancellation).ConfigureAwait(false);
        return new FixOrder(key, isUnattended, cancellation);
    }

    public async Task<IReadOnlyList<Fix>> ForAsync(Document document)
    {
        var preferred = await PreferredInAsync(document, cancellation).ConfigureAwait(false);
        return key is null || key == preferred?.Key || isUnattended ? Fix.StartingWith(preferred) : [.. Fix.All.Where(fix => fix.Key == key)];
    }

    private static async Task<Fix?> PreferredInAsync(Document document, CancellationToken cancellation) =>
        await document.GetSyntaxTreeAsync(cancellation).ConfigureAwait(false) is { } tree
            ? Fix.PreferredIn(document.Project.AnalyzerOptions.AnalyzerConfigOptionsProvider.GetOptions(tree))
            : null;

    private static async Task<bool> ComesFirstAsync(
        string? key, Document document, IEnumerable<Diagnostic> diagnostics, CancellationToken cancellation)
    {
        foreach (var diagnostic in diagnostics)
        {
            if ((await FixActions.ForAsync(document, diagnostic, cancellation).ConfigureAwait(false)).FirstOrDefault()?.EquivalenceKey == key)
            {
                return true;
            }
        }

        return false;
    }
}
