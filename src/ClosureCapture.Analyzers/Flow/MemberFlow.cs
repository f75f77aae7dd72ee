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
internal sealed class MemberFlow(
    MemberCaptures captures, Callees callees, Bodies bodies, ConcurrentDictionary<Question, Summary> summaries, CancellationToken cancellationToken)
{
    private readonly Graphs graphs = new(bodies, callees.Implementations, cancellationToken);
    private readonly Dictionary<FunctionGraph, FunctionFlow> functions = [];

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
            Budget.AllowFor(graph);
            var calls = new RememberedSummaries(new CallSummaries(callees, Solve, null));
            functions.Add(graph, flow = new FunctionFlow(new Walker(graph, calls, Budget)));
        }

        return flow;
    }

    // The answer serves other members too, so it has a budget of its own.
    private Summary Solve(Question question) =>
        summaries.TryGetValue(question, out var known)
            ? known
            : new SummarySolver(summaries, Evaluate, new Budget(cancellationToken)).Solve(question);

    private Summary Evaluate(Question question, SummarySolver solver)
    {
        Summary Summarize(FunctionGraph? graph)
        {
            if (graph is null)
            {
                return Summary.Nothing;
            }

            solver.Budget.AllowFor(graph);
            var walker = new Walker(graph, new CallSummaries(callees, solver.Ask, question), solver.Budget);
            return BodySummary.OfInput(walker, question.Method, new Hold(graph.Slots.Of(question.Port), question.Shape));
        }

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
