using ClosureCapture.CodeFixes.Rewrites;
using ClosureCapture.CodeFixes.Semantics;
using Microsoft.CodeAnalysis.CodeActions;

namespace ClosureCapture.CodeFixes.Applying;

/// <summary>Lists the fixes for one diagnostic.</summary>
internal static class FixActions
{
    /// <returns>The preferred fix first.</returns>
    public static async Task<List<CodeAction>> ForAsync(Document document, Diagnostic diagnostic, CancellationToken cancellation)
    {
        if (await document.GetSyntaxRootAsync(cancellation).ConfigureAwait(false) is not { } root
            || FixTarget.Of(diagnostic, root) is not { } target
            || await Fixer.CreateAsync(document, target, previous: null, cancellation).ConfigureAwait(false) is not { } fixer)
        {
            return [];
        }

        if (fixer.Widest is not { } alone || !RoutineSite.Is(alone.Site) || RoutineSite.MayHaveOtherFinding(alone.Site))
        {
            fixer = await fixer.WithFindingsAsync().ConfigureAwait(false);
        }

        if (fixer.Widest is not { } first)
        {
            return [];
        }

        var isRoutine = RoutineSite.Is(first.Site)
            && document.GetLinkedDocumentIds().IsEmpty
            && !fixer.Start.HasUnservedFinding(first.Site.Closure.Span);
        var actions = new List<CodeAction>();
        foreach (var fix in Fix.StartingWith(Fix.PreferredIn(fixer.Start.Options)))
        {
            if (isRoutine && fix.Propose(first.Site).Any())
            {
                actions.Add(CodeAction.Create(Title(fix, first), chosen => ApplyAsync(document, target, fix, chosen), fix.Key));
            }
            else if ((!isRoutine || first.Targets.Count > 1)
                && await fixer.ApplyAsync(fix, requested: []).ConfigureAwait(false) is var (result, choice))
            {
                var solution = result.Document.Project.Solution;
                actions.Add(CodeAction.Create(Title(fix, choice), _ => Task.FromResult(solution), fix.Key));
            }
        }

        return actions;
    }

    private static string Title(Fix fix, Fixer.Choice choice) =>
        fix.Title(choice.Site, string.Join(", ", choice.Targets.Select(late => $"'{late.Variable}'")));

    private static async Task<Solution> ApplyAsync(Document document, FixTarget target, Fix fix, CancellationToken cancellation) =>
        await Fixer.CreateAsync(document, target, previous: null, cancellation).ConfigureAwait(false) is { } created
        && await created.WithFindingsAsync().ConfigureAwait(false) is var fixer
        && await fixer.ApplyAsync(fix, requested: []).ConfigureAwait(false) is var (result, _)
            ? result.Document.Project.Solution
            : document.Project.Solution;
}
