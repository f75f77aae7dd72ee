using ClosureCapture.Analyzers.Calls;
using ClosureCapture.Analyzers.Captures;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules;

/// <summary>
/// Picks the closures that are worth a flow analysis, which may have to read much of the project. It only saves time:
/// the flow analysis and the rule would clear every closure that is left out here.
/// </summary>
internal sealed class Candidates
{
    private readonly Rule rule;
    private readonly Loops loops;
    private readonly Callees callees;
    private readonly List<int> eventStarts = [];
    private readonly int lastEventEnd;

    /// <param name="events">Those of one function.</param>
    public Candidates(Rule rule, IEnumerable<Event> events, Loops loops, Callees callees)
    {
        this.rule = rule;
        this.loops = loops;
        this.callees = callees;
        foreach (var happening in events)
        {
            eventStarts.Add(happening.Operation.Syntax.SpanStart);
            lastEventEnd = Math.Max(lastEventEnd, rule.EndOf(happening));
        }

        eventStarts.Sort();
    }

    /// <returns>Sites in source order.</returns>
    public List<Site> In(Closure? function)
    {
        var sites = new List<Site>();
        foreach (var closure in rule.Variable.CapturedBy)
        {
            foreach (var site in closure.Sites)
            {
                if (site.Host == function && EarliestFollower(site) < lastEventEnd
                    && MayLeaveReader(site) && !IsUsedUpAtOnce(site) && !rule.IsExpectedAt(site))
                {
                    sites.Add(site);
                }
            }
        }

        sites.Sort(static (left, right) => left.Operation.Syntax.SpanStart - right.Operation.Syntax.SpanStart);
        return sites;
    }

    /// <summary>The first source position that can run after the site while the variable is still the same one.</summary>
    private int EarliestFollower(Site site) =>
        loops.OutermostSharing(rule.Variable, site.Operation)?.Repeated.Start ?? site.Operation.Syntax.SpanStart;

    // A local function that is called acts for its caller: it is over on return, and its own writes excuse no closure that it makes.
    private bool MayLeaveReader(Site site) => site.Operation is IInvocationOperation
        ? site.Closure.WithInner(rule.Variable).Exists(closure => CanOutliveCall(closure) && !rule.IsExpectedBy(closure))
        : !rule.IsExpectedBy(site.Closure);

    private static bool CanOutliveCall(Closure closure) => closure.Symbol.IsAsync || closure.IsIterator || closure.BecomesValue;

    // items.Where(x => x > i).ToList() is the commonest closure over a counter, and many projects have no other.
    private bool IsUsedUpAtOnce(Site site) =>
        site.Closure is { IsLocalFunction: false, Symbol.IsAsync: false, InnerSites.Count: 0 }
        && callees.LibraryCallThatRuns(site.Operation) is { Syntax.Span: var call }
        && eventStarts.FirstFrom(call.Start) >= call.End;
}
