using System.Collections.Concurrent;
using ClosureCapture.Analyzers.Calls;
using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow.Graph;
using ClosureCapture.Analyzers.Flow.Holding;
using ClosureCapture.Analyzers.Flow.Search;
using ClosureCapture.Analyzers.Flow.Summaries;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ClosureCapture.Analyzers.Flow;

/// <summary>The flow analysis of one member. One thread uses it; only finished summaries are shared with others.</summary>
internal sealed class MemberFlow
{
    private readonly Callees callees;
    private readonly Graphs graphs;
    private readonly SummarySolver solver;
    private readonly MemberCaptures captures;
    private readonly CancellationToken cancellationToken;
    private readonly Dictionary<FunctionGraph, FunctionFlow> functions = [];

    public MemberFlow(
        MemberCaptures captures, Callees callees, ConcurrentDictionary<Question, Summary> summaries, CancellationToken cancellationToken)
    {
        this.captures = captures;
        this.callees = callees;
        this.cancellationToken = cancellationToken;
        graphs = new Graphs(callees, cancellationToken);
        solver = new SummarySolver(summaries, Answer);
        Budget = new Budget(cancellationToken);
    }

    public Budget Budget { get; }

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
            var summaries = new RememberedSummaries(new CallSummaries(callees, solver));
            functions.Add(graph, flow = new FunctionFlow(new Walker(graph, summaries, Budget)));
        }

        return flow;
    }

    /// <summary>The operations of a method of this compilation that cannot be overridden.</summary>
    public IOperation? BodyOf(IMethodSymbol method) =>
        method is { IsVirtual: false, IsOverride: false } && callees.Implementations.Of(method, false, null, false) is { Length: 1 } bodies
            ? graphs.Bind(bodies[0].DeclaringSyntaxReferences[0].GetSyntax())
            : null;

    private Summary Answer(Question question)
    {
        Summary Summarize(FunctionGraph? graph) => graph is null ? Summary.Nothing : BodySummary.OfInput(
            new Walker(graph, new CallSummaries(callees, solver), new Budget(cancellationToken)),
            question.Method,
            new Hold(graph.Slots.Of(question.Port), question.Shape));

        if (question.Method.MethodKind is MethodKind.AnonymousFunction or MethodKind.LocalFunction)
        {
            return Summarize(graphs.OfClosure(question.Method));
        }

        var declaration = question.Method.DeclaringSyntaxReferences[0].GetSyntax();
        return declaration is TypeDeclarationSyntax type
            ? PrimaryConstructors.Summarize(question, type, body => Summarize(graphs.OfMember(body)))
            : Summarize(graphs.OfMember(declaration));
    }
}
