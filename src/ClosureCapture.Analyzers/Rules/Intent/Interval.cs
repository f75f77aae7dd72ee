using ClosureCapture.Analyzers.Calls;
using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow.Graph;
using ClosureCapture.Analyzers.Flow.Summaries;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules.Intent;

/// <summary>What a function does between handing a closure over and disposing the closure's resource.</summary>
internal static class Interval
{
    /// <summary>Whether it waits, loops or works with the resource. Any of these may last until the closure is done.</summary>
    public static bool MayOutlastClosure(Suspect suspect) => StepsIn(suspect).Any(step => step switch
    {
        AwaitStep { Operation: IAwaitOperation wait } => wait.Operation is not IInvocationOperation call || !IsBrief(call),
        CallStep call when call.Operation is not IInvocationOperation made || !IsBrief(made) =>
            IsWaitOrPause(call.Method) || (call.Method.MethodKind != MethodKind.AnonymousFunction && Takes(call, suspect.Variable)),
        BranchStep { Operation.Syntax.Parent: WhileStatementSyntax or DoStatementSyntax } => true,
        _ => false,
    });

    public static bool HasPause(Suspect suspect) => StepsIn(suspect).Any(static step => step is CallStep call && Verbs.Pausing.Start(call.Method));

    private static IEnumerable<Step> StepsIn(Suspect suspect)
    {
        var handover = suspect.Late.Keeper ?? suspect.Graph.OriginOf(suspect.Site) ?? suspect.Late.Event;
        for (var position = handover.Position + 1; position < suspect.Late.Event.Position; position++)
        {
            if (!WaitsFor(suspect.Graph.Steps[position], handover.Operation))
            {
                yield return suspect.Graph.Steps[position];
            }
        }
    }

    // The flow analysis has understood a wait for the hand-over's own task, and found that the closure outlives it.
    private static bool WaitsFor(Step step, IOperation handover) =>
        step.Operation.Contains(handover)
        || ((step as AwaitStep)?.Source ?? (step as CallStep)?.Subject?.Place) is { Path.IsEmpty: true } task
            && task.Type.IsAwaitable() && task.Root.Definitions.Exists(definition => definition.Operation.Contains(handover));

    private static bool Takes(CallStep call, Variable resource) =>
        !call.IsDeferred && call.Inputs.Exists(input => input.Place.Root.Symbol.IsSameAs(resource.Symbol));

    private static bool IsWaitOrPause(IMethodSymbol method) => Verbs.IsWait(method) || Verbs.Pausing.Start(method);

    private static bool IsBrief(IInvocationOperation call) =>
        Verbs.IsDisposal(call.TargetMethod)
        || call.TargetMethod.Name == nameof(Task.Yield)
        || (IsWaitOrPause(call.TargetMethod) && Timeouts.HasShortOne(call));
}
