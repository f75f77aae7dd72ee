using ClosureCapture.Analyzers.Captures;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules;

/// <summary>Picks the closures that are worth a flow analysis, which may have to read much of the project.</summary>
internal static class Candidates
{
    /// <returns>The function's sites that one of the events can follow, in source order.</returns>
    public static List<Site> SitesBefore(IEnumerable<Event> events, Closure? function, Rule rule, Loops loops)
    {
        var lastEvent = 0;
        foreach (var happening in events)
        {
            lastEvent = Math.Max(lastEvent, rule.EndOf(happening));
        }

        var sites = new List<Site>();
        foreach (var closure in rule.Variable.CapturedBy)
        {
            foreach (var site in closure.Sites)
            {
                if (site.Host == function && EarliestFollower(site, rule.Variable, loops) < lastEvent
                    && MayLeaveReader(site, rule) && !rule.IsExpectedAt(site))
                {
                    sites.Add(site);
                }
            }
        }

        sites.Sort(static (left, right) => left.Operation.Syntax.SpanStart - right.Operation.Syntax.SpanStart);
        return sites;
    }

    // A local function that is called acts for its caller: it is over on return, and its own writes excuse no closure that it makes.
    private static bool MayLeaveReader(Site site, Rule rule) => site.Operation is IInvocationOperation
        ? site.Closure.WithInner(rule.Variable).Exists(closure => CanOutliveCall(closure) && !rule.IsExpectedBy(closure))
        : !rule.IsExpectedBy(site.Closure);

    private static bool CanOutliveCall(Closure closure) =>
        closure.Symbol.IsAsync || closure.IsIterator || closure.Sites.Exists(static site => site.Operation is not IInvocationOperation);

    /// <summary>The first source position that can run after the site while the variable is still the same one.</summary>
    private static int EarliestFollower(Site site, Variable variable, Loops loops) =>
        loops.OutermostSharing(variable, site.Operation)?.Repeated.Start ?? site.Operation.Syntax.SpanStart;
}
