using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow.Summaries;
using ClosureCapture.Analyzers.Flow.Transfers;
using ClosureCapture.Analyzers.Graph;
using ClosureCapture.Analyzers.Graph.Source;

namespace ClosureCapture.Analyzers.Flow.Search;

/// <summary>The flow analysis of one member. One thread uses it; only finished summaries are shared with others.</summary>
internal sealed class MemberFlow(MemberCaptures captures, SourceGraphs graphs, Func<CallContext, ICallees> calleesIn, CancellationToken cancellationToken)
{
    private readonly Dictionary<SourceGraph, FunctionFlow> functions = [];

    public Budget Budget { get; } = new(cancellationToken);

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
            functions.Add(graph, flow = new FunctionFlow(graph, new Walker(graph, calleesIn(ContextOf(host)), Budget)));
        }

        return flow;
    }

    // All callers of a local function are in sight.
    private CallContext ContextOf(Closure? host) => host is { BecomesValue: false, Sites.Count: > 0 }
        ? host.Sites.Select(site => graphs.Of(captures, site.Host)?.OriginOf(site) is { } call ? CallContext.Empty.Of(call, Port.Result) : CallContext.Empty)
            .Aggregate(static (common, context) => new CallContext(common.Values.Intersect(context.Values).ToImmutableArray()))
        : CallContext.Empty;
}
