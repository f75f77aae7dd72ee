using ClosureCapture.Analyzers.Captures;

namespace ClosureCapture.Analyzers.Rules;

/// <summary>Picks the closures that are worth a flow analysis, which may have to read much of the project.</summary>
/// <param name="timeline">The events of the function that makes the closures. Null turns off every test that only saves work.</param>
internal sealed class Candidates(Rule rule, Timeline? timeline)
{
    /// <returns>Sites in source order.</returns>
    public List<Site> In(Closure? function) =>
    [
        .. rule.Variable.SitesByHost[function]
            .Where(site => timeline is null || (MayLeaveReader(site) && timeline.MayFollow(site) && !rule.IsExpectedAt(site)))
            .Where(site => !rule.IsExpectedBy(site.Closure) || rule.ActsForHost(site))
            .OrderBy(static site => site.Operation.Syntax.SpanStart),
    ];

    private bool MayLeaveReader(Site site) => site.Closure.WithInner(rule.Variable).Exists(closure => closure.CanRunLater && !rule.IsExpectedBy(closure));
}
