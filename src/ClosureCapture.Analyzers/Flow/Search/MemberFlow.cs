using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Flow.Summaries;
using ClosureCapture.Analyzers.Flow.Transfers;
using ClosureCapture.Analyzers.Graph;
using ClosureCapture.Analyzers.Graph.Source;

namespace ClosureCapture.Analyzers.Flow.Search;

/// <summary>The flow analysis of one member. One thread uses it; only finished summaries are shared with others.</summary>
internal sealed class MemberFlow(MemberCaptures captures, SourceGraphs graphs, Func<CallContext, ICallees> calleesIn, CancellationToken cancellationToken)
{
    // A search that returns to a caller recurses, so the way out is cut short for the stack's sake.
    private const int DeepestReturn = 16;

    private readonly Dictionary<SourceGraph, FunctionFlow> functions = [];

    public Budget Budget { get; } = new(cancellationToken);

    public ICallees Callees => field ??= calleesIn(CallContext.Empty);

    /// <param name="host">A closure of the member, or null for the member's own body.</param>
    /// <returns>Null if the code is too broken to have a graph.</returns>
    public FunctionFlow? Of(Closure? host)
    {
        if (graphs.Of(captures, host) is not { } graph)
        {
            return null;
        }

        if (!functions.TryGetValue(graph, out var flow))
        {
            Budget.Admit(graph);
            var walker = new Walker(graph, calleesIn(ContextOf(host)), Budget);
            functions.Add(graph, flow = new FunctionFlow(graph, walker, new(() => host is null ? null : FindReentry(host, graph, walker), LazyThreadSafetyMode.None)));
        }

        return flow;
    }

    /// <summary>What becomes of the delegate that is made at the site.</summary>
    public Usage? UsageOf(Site site) => Of(site.Host)?.UsageOf(site);

    private Reentry? FindReentry(Closure function, SourceGraph graph, Walker walker)
    {
        var outerSites = function.Sites.FindAll(site => !function.Encloses(site.Host));
        var usages = outerSites.Select(UsageOf).OfType<Usage>().ToList();

        // A callback that starts the next run when it is done makes a chain, in which nothing is overtaken.
        var recurses = function.Recurses(static _ => true) && function.Recurses(inner => inner.Sites.TrueForAll(site => UsageOf(site)?.IsKept != true));
        if (!recurses && !usages.Exists(static usage => usage.IsRepeated))
        {
            return null;
        }

        var ownCalls = function.Sites.Where(site => site.Host == function && site.IsCall).Select(graph.OriginOf).OfType<Step>();
        var isInSight = function.Depth < DeepestReturn && outerSites.TrueForAll(site => site.Host == function.Parent)
            && !usages.Exists(static usage => usage.IsKept) && !(recurses && function.BecomesValue);
        return new Reentry(walker, [.. ownCalls.Select(static call => call.Position).OrderBy(static position => position)], isInSight ? [.. outerSites.SelectMany(ReturnSitesOf)] : null)
        {
            StartsOver = function.BecomesValue,
            IsHandler = usages.Exists(static usage => usage.IsHandler),
            CollectsResults = recurses || outerSites.Exists(site => Of(site.Host)?.UsageOf(site, ResultOf(function))?.CollectsResults == true),
        };
    }

    private IEnumerable<ReturnSite> ReturnSitesOf(Site site) => Of(site.Host) is { } caller && caller.Graph.OriginOf(site) is { } origin
        ? (caller.UsageOf(site)?.Runs ?? [origin]).Select(call => new ReturnSite(caller, call))
        : [];

    private static Continuation ResultOf(Closure function) => function.Symbol.ReturnType switch
    {
        var type when !type.CanContainClosure() && !type.IsRunnable() => Continuation.None,
        var type when type.IsInvocable() => Continuation.Delegate,
        var type when type.IsAwaitable() => Continuation.Task,
        var type => Shape.Of(Role.Lazy).Fits(type) ? Continuation.Sequence : Continuation.Object,
    };

    // All callers of a local function are in sight.
    private CallContext ContextOf(Closure? host) => host is { BecomesValue: false, Sites.Count: > 0 }
        ? host.Sites.Select(site => graphs.Of(captures, site.Host)?.OriginOf(site) is { } call ? CallContext.Empty.Of(call, Port.Result) : CallContext.Empty)
            .Aggregate(static (common, context) => new CallContext(common.Values.Intersect(context.Values).ToImmutableArray()))
        : CallContext.Empty;
}
