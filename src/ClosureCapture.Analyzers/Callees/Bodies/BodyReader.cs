using System.Collections.Concurrent;
using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Flow.Summaries;
using ClosureCapture.Analyzers.Flow.Transfers;
using ClosureCapture.Analyzers.Graph;
using ClosureCapture.Analyzers.Graph.Source;

namespace ClosureCapture.Analyzers.Callees.Bodies;

/// <summary>Lowers and summarizes bodies, as source or as IL, for one member. Only its finished summaries are shared with others.</summary>
internal sealed class BodyReader(
    Dispatch dispatch, SourceGraphs sourceGraphs, IMemberTraits traits, ConcurrentDictionary<SummaryKey, Summary> summaries, CancellationToken cancellationToken)
{
    private readonly Dictionary<IMethodSymbol, List<FunctionGraph>> graphs = new(SymbolEqualityComparer.Default);

    public Dispatch Dispatch => dispatch;

    /// <summary>A library's body that only throws is a stub, and says nothing about the real one.</summary>
    public bool CanRead(IMethodSymbol method) => method.IsClosure() || dispatch.Assemblies.IsOwn(method) || GraphsOf(method).Exists(static graph => graph.CanReturn);

    public FunctionGraph? BodyOf(IMethodSymbol method) => dispatch.Of(method, false, null, false, null).SelectMany(GraphsOf).FirstOrDefault();

    /// <param name="calleesOf">The seam for the calls that a body makes.</param>
    public Summary Ask(SummaryKey key, Caller caller, Func<Caller, ICallees> calleesOf)
    {
        // The first call into a library has a budget of its own, as a member's own calls have, so the caller can go on if it is too large.
        var isUnderLibrary = caller.IsUnderLibrary || !dispatch.Assemblies.IsOwn(key.Method);
        return (isUnderLibrary == caller.IsUnderLibrary ? caller.Solver?.Ask(key) : null)
            ?? (summaries.TryGetValue(key, out var known) ? known : new SummarySolver(summaries, Evaluate, new Budget(cancellationToken)).Solve(key));

        Summary Evaluate(SummaryKey asked, SummarySolver solver) => GraphsOf(asked.Method).Aggregate(Summary.Nothing, (sum, graph) =>
        {
            solver.Budget.Admit(graph, followsObject: !asked.Shape.IsDirect);
            return sum.Union(BodySummary.Of(new Walker(graph, calleesOf(new Caller(asked.Context, asked, solver, isUnderLibrary)), solver.Budget), asked));
        });
    }

    private List<FunctionGraph> GraphsOf(IMethodSymbol method)
    {
        if (!graphs.TryGetValue(method, out var found))
        {
            found = dispatch.Assemblies.HomeOf(method.ContainingAssembly) is { } home && !method.IsAbstract ? [.. Lower(method, home)] : [];
            graphs[method] = found = !found.Exists(static graph => graph.CanReturn) && FieldAccessors.GraphOf(method) is { } access ? [access] : found;
        }

        return found;
    }

    private IEnumerable<FunctionGraph> Lower(IMethodSymbol method, ReadableAssembly home) =>
        home.Find(method)?.IsSameAs(method) != true || (method.AssociatedSymbol is not null && method.IsAutomatic()) ? []
        : home.Compiled is { } compiled ? compiled.Of(method, traits, cancellationToken) is { } graph ? [graph] : []
        : method.DeclaringSyntaxReferences.IsEmpty ? []
        : sourceGraphs.Of(method, home.Compilation);
}
