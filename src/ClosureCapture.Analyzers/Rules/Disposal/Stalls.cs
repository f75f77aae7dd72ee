using System.Runtime.CompilerServices;
using ClosureCapture.Analyzers.Callees;
using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Graph;
using ClosureCapture.Analyzers.Graph.Source;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules.Disposal;

/// <summary>Finds the steps at which a function may stay for long: awaits, waits, pauses and <c>while</c> loops.</summary>
internal static class Stalls
{
    private static readonly ConditionalWeakTable<FunctionGraph, List<int>> ByGraph = new();

    /// <returns>Their positions, ascending.</returns>
    public static List<int> In(FunctionGraph graph) =>
        ByGraph.GetValue(graph, static graph => [.. Enumerable.Range(0, graph.Steps.Count).Where(position => IsStall(graph.Steps[position]))]);

    public static bool IsBrief(IOperation operation) => operation is IInvocationOperation call
        && (call.TargetMethod.IsDisposal()
            || call.TargetMethod.Name == nameof(Task.Yield)
            || (IsWaitOrPause(call.TargetMethod) && Timeouts.HasShortOne(call)));

    private static bool IsStall(Step step) => step switch
    {
        AwaitStep { Operation: IAwaitOperation wait } => !IsBrief(wait.Operation),
        CallStep call => IsWaitOrPause(call.Method) && !IsBrief(call.Operation),
        _ => step is BranchStep { Operation.Syntax.Parent: WhileStatementSyntax or DoStatementSyntax },
    };

    private static bool IsWaitOrPause(IMethodSymbol method) => method.Has(Trait.Waits | Trait.Pauses);
}
