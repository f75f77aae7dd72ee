using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Graph.Source;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules;

/// <summary>Picks the closures that are worth a flow analysis, which may have to read much of the project.</summary>
/// <param name="timeline">The events of the function that makes the closures.</param>
internal sealed class Candidates(Rule rule, Timeline timeline)
{
    /// <returns>Sites in source order.</returns>
    public List<Site> In(Closure? function)
    {
        var sites = new List<Site>();
        foreach (var site in rule.Variable.SitesByHost[function])
        {
            if (timeline.MayFollow(site.Operation) && MayLeaveReader(site) && !rule.IsExpectedAt(site))
            {
                sites.Add(site);
            }
        }

        sites.Sort(static (left, right) => left.Operation.Syntax.SpanStart - right.Operation.Syntax.SpanStart);
        return sites;
    }

    // A local function that is called acts for its caller: it is over on return, and its own writes excuse no closure that it makes.
    private bool MayLeaveReader(Site site) => site.Operation is IInvocationOperation
        ? site.Closure.WithInner(rule.Variable).Exists(closure => CanOutliveCall(closure) && !rule.IsExpectedBy(closure))
        : !rule.IsExpectedBy(site.Closure);

    private static bool CanOutliveCall(Closure closure) => closure.Symbol.IsAsync || closure.IsIterator || closure.BecomesValue;
}
