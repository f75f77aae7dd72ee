using ClosureCapture.Analyzers.Rules;
using ClosureCapture.CodeFixes.Rewrites;
using ClosureCapture.CodeFixes.Sites;
using Microsoft.CodeAnalysis.Diagnostics;

namespace ClosureCapture.CodeFixes.Applying;

/// <summary>Fixes one closure. A single fix and Fix All both come through here, and a fix is offered only if it succeeded here.</summary>
internal sealed class Fixer(Draft start, Target target, CancellationToken cancellation)
{
    public Draft Start => start;

    /// <param name="previous">The result of the fix before this one, which saves compiling the same member again.</param>
    /// <returns>Null if the target is gone, or its code is generated or has errors.</returns>
    public static async Task<Fixer?> CreateAsync(Document document, Target target, Draft? previous, CancellationToken cancellation)
    {
        if (document is SourceGeneratedDocument
            || await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false) is not { } model
            || target.ClosureIn(await model.SyntaxTree.GetRootAsync(cancellation).ConfigureAwait(false)) is not { } closure
            || GeneratedCode.Contains(closure, model, OptionsOf(document, model)))
        {
            return null;
        }

        var member = Functions.MemberAround(closure);
        var span = TextSpan.FromBounds(member[0].FullSpan.Start, member[member.Count - 1].FullSpan.End);
        var draft = previous?.Document == document && previous.Span.Contains(span)
            ? previous
            : await Draft.CreateAsync(document, span, cancellation).ConfigureAwait(false);
        return draft is null ? null : new Fixer(draft, target, cancellation);
    }

    /// <param name="requested">Other targets to be fixed. Those of this closure go with it, as the fix may move it out of their reach.</param>
    /// <returns>The fixed member and the variables that were fixed in it, or null if the fix cannot keep its promise.</returns>
    public async Task<(Draft Result, IReadOnlyList<Target> Fixed)?> ApplyAsync(Fix fix, IEnumerable<Target> requested)
    {
        // If one of the closure's other variables cannot be fixed, the target still may be.
        List<Target>[] choices = [Companions(requested), Companions([]), [target]];
        foreach (var targets in choices.GroupBy(choice => choice.Count, (_, same) => same.First()))
        {
            if (SiteOf(start, targets) is { } site
                && (await FirstAsync(start, fix.Propose(site), result => result.Improves(start)).ConfigureAwait(false)
                    ?? await ThroughParametersAsync(site, targets, fix).ConfigureAwait(false)) is { } result)
            {
                return (result, targets);
            }
        }

        return null;
    }

    private static AnalyzerConfigOptions OptionsOf(Document document, SemanticModel model) =>
        document.Project.AnalyzerOptions.AnalyzerConfigOptionsProvider.GetOptions(model.SyntaxTree);

    private static Site? SiteOf(Draft draft, List<Target> targets) =>
        targets[0].ClosureIn(draft.Root) is { } closure ? Site.Create(closure, targets, draft.Model, OptionsOf(draft.Document, draft.Model)) : null;

    /// <summary>The target, with the closure's other variables that are requested, or reported under the same rule or as certain bugs.</summary>
    private List<Target> Companions(IEnumerable<Target> requested)
    {
        var reported = start.Findings
            .Where(found => found.Id == target.RuleId || found.Id is RuleIds.ChangedInLoop or RuleIds.WrapsItself)
            .OrderBy(found => found.Location.SourceSpan.Start)
            .Select(found => Target.Of(found, start.Root))
            .OfType<Target>()
            .Concat(requested)
            .Where(other => other.Start == target.Start);
        return [.. reported.Append(target).GroupBy(other => other.Variable, (_, same) => same.First())];
    }

    /// <summary>Gives the local functions parameters, and then applies the fix to each lambda that is still late.</summary>
    private async Task<Draft?> ThroughParametersAsync(Site site, List<Target> targets, Fix fix)
    {
        // With no lambda left to fix, the parameter is the copy.
        if (ParameterPassing.For(site) is not { } step || step.Lambdas.Count == 0 && fix != Fix.Copy)
        {
            return null;
        }

        var draft = await start.TryAsync(new Rewrite(step.Edits), cancellation).ConfigureAwait(false);
        var prepared = draft;
        foreach (var lambda in step.Lambdas)
        {
            draft = draft?.Follow(lambda, prepared!) is { } position
                && SiteOf(draft, [.. targets.Select(late => late with { Start = position })]) is { } next
                    ? await FirstAsync(draft, fix.Propose(next), _ => true).ConfigureAwait(false)
                    : null;
        }

        return draft?.Improves(start) == true ? draft : null;
    }

    private async Task<Draft?> FirstAsync(Draft draft, IEnumerable<Rewrite> proposals, Func<Draft, bool> accept)
    {
        foreach (var rewrite in proposals)
        {
            if (await draft.TryAsync(rewrite, cancellation).ConfigureAwait(false) is { } result && accept(result))
            {
                return result;
            }
        }

        return null;
    }
}
