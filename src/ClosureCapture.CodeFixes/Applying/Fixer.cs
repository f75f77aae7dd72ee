using ClosureCapture.Analyzers.Rules;
using ClosureCapture.CodeFixes.Rewrites;
using ClosureCapture.CodeFixes.Semantics;

namespace ClosureCapture.CodeFixes.Applying;

/// <summary>Fixes one closure, trying one rewrite after another until one passes <see cref="Verification"/>.</summary>
/// <param name="reported">The findings in the closure's member, by where their closures start.</param>
internal sealed class Fixer(Draft start, FixTarget target, TextSpan member, ILookup<int, FixTarget> reported)
{
    public Draft Start => start;

    public ILookup<int, FixTarget> Reported => reported;

    /// <summary>The first of <see cref="Sites"/>, when nothing else is requested.</summary>
    public Choice? Widest => field ??= Sites([]).FirstOrDefault();

    /// <summary>Makes a fixer that knows of no other finding. <see cref="WithFindingsAsync"/> asks the analyzer for them.</summary>
    /// <param name="previous">The result of the fix before this one, which saves compiling the same member again.</param>
    /// <returns>Null if the target is gone, or its code is generated or has errors.</returns>
    public static async Task<Fixer?> CreateAsync(Document document, FixTarget target, Draft? previous, CancellationToken cancellation)
    {
        if (await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false) is not { } model
            || EditableClosure(document, model, target) is not { } closure)
        {
            return null;
        }

        var member = MemberIndex.Around(closure, model).Span;
        var draft = previous?.Document == document && previous.Span.Contains(member) ? previous : Draft.Of(document, model, member, cancellation);
        return draft.HasErrors(member) ? null : new Fixer(draft, target, member, new[] { target }.ToLookup(only => only.Start));
    }

    public async Task<Fixer> WithFindingsAsync() => new(start, target, member, await start.TargetsByClosureAsync(member).ConfigureAwait(false));

    /// <returns>Null if the target is gone, or its code is generated.</returns>
    public static SyntaxNode? EditableClosure(Document document, SemanticModel model, FixTarget target) =>
        document is not SourceGeneratedDocument
        && target.ClosureIn(model.SyntaxTree.GetRoot()) is { } closure
        && !GeneratedCode.Contains(closure, model, document.Project.AnalyzerOptions.AnalyzerConfigOptionsProvider.GetOptions(model.SyntaxTree))
            ? closure
            : null;

    /// <summary>The closure with all its variables, and then with fewer: if one of the others cannot be fixed, the target still may be.</summary>
    /// <param name="requested">Other targets to be fixed. Those of this closure go with it, as the fix may move it out of their reach.</param>
    public IEnumerable<Choice> Sites(IEnumerable<FixTarget> requested)
    {
        List<FixTarget>[] choices = [Companions(requested), Companions([]), [target]];
        foreach (var targets in choices.GroupBy(choice => choice.Count, (_, same) => same.First()))
        {
            if (SiteOf(start, targets) is { } site)
            {
                yield return new Choice(site, targets);

                // A closure that is moved out of its loop would keep a variable from being declared in it.
                if (site.Redeclared.Count > 0)
                {
                    yield break;
                }
            }
        }
    }

    /// <returns>The fixed member and what was fixed in it, or null if the fix cannot keep its promise.</returns>
    public async Task<(Draft Result, Choice Fixed)?> ApplyAsync(Fix fix, IEnumerable<FixTarget> requested)
    {
        foreach (var choice in Sites(requested))
        {
            if ((await FirstAsync(start, choice.Site, fix, MendsAsync).ConfigureAwait(false)
                ?? await ThroughParametersAsync(choice, fix).ConfigureAwait(false)) is { } result)
            {
                return (result, choice);
            }
        }

        return null;
    }

    private Task<bool> MendsAsync(Draft result) => new Verification(start, result, member).MendsAsync(closures: 1);

    private FixSite? SiteOf(Draft draft, List<FixTarget> targets)
    {
        return targets[0].ClosureIn(draft.Root) is { } closure ? FixSite.Create(closure, targets, ReportedFor, draft.Model, draft.Options) : null;

        IEnumerable<SyntaxNode> ReportedFor(string variable) =>
            reported.SelectMany(same => same).Where(other => draft == start && other.Variable == variable)
                .Select(other => other.ClosureIn(draft.Root)).OfType<SyntaxNode>();
    }

    /// <summary>The target, with the closure's other variables that are requested, or reported under the same rule or as certain bugs.</summary>
    private List<FixTarget> Companions(IEnumerable<FixTarget> requested) =>
    [
        .. reported[target.Start]
            .Where(found => found.RuleId == target.RuleId || found.RuleId is RuleIds.ChangedInLoop or RuleIds.WrapsItself)
            .Concat(requested.Where(other => other.Start == target.Start))
            .Append(target)
            .GroupBy(other => other.Variable, (_, same) => same.First()),
    ];

    /// <summary>Gives the local functions parameters, and then applies the fix to each lambda that is still late.</summary>
    private async Task<Draft?> ThroughParametersAsync(Choice choice, Fix fix)
    {
        // With no lambda left to fix, the parameter is the copy.
        if (ParameterPassing.For(choice.Site) is not { } step || step.Lambdas.Count == 0 && fix != Fix.Copy)
        {
            return null;
        }

        var prepared = await TryAsync(start, new Patch(step.Writer, [], [])).ConfigureAwait(false);
        var draft = prepared;
        foreach (var (position, head) in step.Lambdas)
        {
            draft = prepared?.Follow(position, start) is { } name
                && draft?.Follow(name - head, prepared) is { } lambda
                && SiteOf(draft, [.. choice.Targets.Select(late => late with { Start = lambda })]) is { } next
                    ? await FirstAsync(draft, next, fix, _ => Task.FromResult(true)).ConfigureAwait(false)
                    : null;
        }

        return draft is not null && await MendsAsync(draft).ConfigureAwait(false) ? draft : null;
    }

    private async Task<Draft?> FirstAsync(Draft draft, FixSite site, Fix fix, Func<Draft, Task<bool>> accept)
    {
        foreach (var rewrite in fix.Propose(site))
        {
            if (await TryAsync(draft, Patch.Of(rewrite, site, new Reservations())).ConfigureAwait(false) is { } result
                && await accept(result).ConfigureAwait(false))
            {
                return result;
            }
        }

        return null;
    }

    private async Task<Draft?> TryAsync(Draft draft, Patch patch) =>
        await draft.WithAsync([patch]).ConfigureAwait(false) is { } result
        && await new Verification(draft, result, draft.Follow(member, start)).KeepsMeaningAsync([patch]).ConfigureAwait(false)
            ? result
            : null;

    /// <summary>A site, and the diagnostics that it stands for.</summary>
    internal sealed record Choice(FixSite Site, IReadOnlyList<FixTarget> Targets);
}
