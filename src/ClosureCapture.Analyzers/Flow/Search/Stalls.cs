using ClosureCapture.Analyzers.Calls;
using ClosureCapture.Analyzers.Flow.Graph;
using ClosureCapture.Analyzers.Flow.Summaries;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Flow.Search;

/// <summary>Finds the steps at which a function may stay for long: awaits, waits, pauses and <c>while</c> loops.</summary>
internal static class Stalls
{
    /// <returns>Their positions, ascending.</returns>
    public static List<int> In(StepList steps) => [.. Enumerable.Range(0, steps.Count).Where(position => IsStall(steps[position]))];

    public static bool IsBrief(IOperation operation) => operation is IInvocationOperation call
        && (Verbs.IsDisposal(call.TargetMethod)
            || call.TargetMethod.Name == nameof(Task.Yield)
            || (IsWaitOrPause(call.TargetMethod) && Timeouts.HasShortOne(call)));

    private static bool IsStall(Step step) => step switch
    {
        AwaitStep { Operation: IAwaitOperation wait } => !IsBrief(wait.Operation),
        CallStep call => IsWaitOrPause(call.Method) && !IsBrief(call.Operation),
        _ => step is BranchStep { Operation.Syntax.Parent: WhileStatementSyntax or DoStatementSyntax },
    };

    private static bool IsWaitOrPause(IMethodSymbol method) => Verbs.IsWait(method) || Verbs.Pausing.Start(method);
}
