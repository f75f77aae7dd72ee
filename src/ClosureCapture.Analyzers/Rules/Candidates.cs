using ClosureCapture.Analyzers.Captures;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules;

/// <summary>Picks, by their place in the source, the closures that are worth a flow analysis.</summary>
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
                    && (IsHelperCall(site) || !rule.IsExpectedBy(closure)))
                {
                    sites.Add(site);
                }
            }
        }

        sites.Sort(static (left, right) => left.Operation.Syntax.SpanStart - right.Operation.Syntax.SpanStart);
        return sites;
    }

    // A local function that is called acts for its caller, so its own writes excuse none of the closures that it makes.
    private static bool IsHelperCall(Site site) => site.Operation is IInvocationOperation && site.Closure.InnerSites.Count > 0;

    /// <summary>The first source position that can run after the site while the variable is still the same one.</summary>
    private static int EarliestFollower(Site site, Variable variable, Loops loops) =>
        loops.OutermostSharing(variable, site.Operation)?.Repeated.Start ?? site.Operation.Syntax.SpanStart;
}
