using ClosureCapture.Analyzers.Captures;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules;

/// <summary>What the text and the nesting of one function say about the order of its events, without a graph.</summary>
internal sealed class Timeline
{
    private readonly Variable variable;
    private readonly Loops loops;
    private readonly List<int> starts = [];
    private readonly int lastEnd;

    public Timeline(Rule rule, IEnumerable<Event> events, Loops loops)
    {
        variable = rule.Subject;
        this.loops = loops;
        foreach (var happening in events)
        {
            // A using declaration acts outside its block. It counts as just before the block, since the file may end with it.
            var scope = (happening.Operation as IUsingDeclarationOperation)?.Innermost<IBlockOperation>();
            starts.Add(scope is null ? happening.Operation.Syntax.SpanStart : scope.Syntax.SpanStart - 1);
            lastEnd = Math.Max(lastEnd, rule.EndOf(happening));
        }

        starts.Sort();
    }

    private bool HasEventBetween(int start, int end) => starts.FirstFrom(start) < end;

    /// <summary>False only if no event can follow the site while the variable is still the same one.</summary>
    public bool MayFollow(Site site) =>
        (loops.OutermostSharing(variable, site)?.Repeated.Start ?? site.Operation.Syntax.SpanStart) < lastEnd
        && (lastEnd == int.MaxValue || loops.HasGoto || loops.Around(site, variable).Count > 0 || HasEventOnWayOut(site.Operation));

    // With no jump about, only the rest of each enclosing statement follows, up to a return, and never the other branch of an if.
    private bool HasEventOnWayOut(IOperation operation)
    {
        var passed = operation.Syntax.SpanStart;
        var hasReturned = false;
        for (var inner = operation; inner.Parent is { } outer and not (IAnonymousFunctionOperation or ILocalFunctionOperation); inner = outer)
        {
            var span = outer.Syntax.Span;
            var end = outer is IConditionalOperation test && test.Condition != inner ? inner.Syntax.Span.End : span.End;

            // An assignment or a using around the operation completes after it.
            var isEvent = starts.BinarySearch(span.Start) >= 0;
            if (isEvent || outer is ITryOperation or ISwitchOperation || (!hasReturned && HasEventBetween(passed, end)))
            {
                return true;
            }

            passed = span.End;
            hasReturned |= outer is IBlockOperation block && block.Operations.LastOrDefault()?.Kind == OperationKind.Return;
        }

        return false;
    }
}
