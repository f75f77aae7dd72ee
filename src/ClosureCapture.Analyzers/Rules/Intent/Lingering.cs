using ClosureCapture.Analyzers.Calls;
using ClosureCapture.Analyzers.Calls.Known;
using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow.Graph;
using ClosureCapture.Analyzers.Flow.Summaries;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;

namespace ClosureCapture.Analyzers.Rules.Intent;

/// <summary>
/// The signs that a function keeps a resource until a closure has served its purpose. They hold wherever the closure goes,
/// and so spare following it through the project.
/// </summary>
internal sealed class Lingering(Variable resource, List<Event> disposals)
{
    private readonly TextSpan beforeWait = BeforeWaitOn(resource, disposals);

    public bool IsFor(Site site) =>
        beforeWait.Contains(site.Operation.Syntax.Span)
        || (site.Operation.Consumer() is ISimpleAssignmentOperation { Target: IFieldReferenceOperation }
            && FinalLoop()?.StartsAfter(site.Operation) == true);

    // using (var done = new ManualResetEventSlim()) { Begin(() => done.Set()); done.Wait(); }
    private static TextSpan BeforeWaitOn(Variable signal, List<Event> disposals)
    {
        if (!Catalogue.IsSignal(signal.Type) || signal.Uses.Exists(static use => SignalUses.MakesThrottle(use.AssignedValue))
            || signal.Uses.FindLast(use => IsWait(use) && disposals.TrueForAll(disposal => Precedes(use, disposal))) is not { } wait)
        {
            return default;
        }

        var unconditional = wait.Reference;
        while (unconditional.Parent is { } outer && AlwaysRuns(outer, unconditional))
        {
            unconditional = outer;
        }

        return TextSpan.FromBounds(unconditional.Syntax.SpanStart, wait.Reference.Syntax.SpanStart);
    }

    private static bool IsWait(Use use) =>
        use.Call is ({ } call, null) && Verbs.Waiting.Start(call.TargetMethod) && !Timeouts.HasShortOne(call)
        && (!call.Type.IsAwaitable() || call.Awaiter() is not null);

    private static bool Precedes(Use wait, Event disposal) =>
        wait.Host == disposal.Host
        && (disposal.Operation is IUsingDeclarationOperation || wait.Reference.Syntax.SpanStart < disposal.Operation.Syntax.Span.End);

    private static bool AlwaysRuns(IOperation outer, IOperation inner) => outer switch
    {
        IConditionalOperation test => test.Condition == inner,
        _ => outer.Kind is OperationKind.Invocation or OperationKind.Argument or OperationKind.Conversion or OperationKind.Unary
            or OperationKind.Await or OperationKind.ExpressionStatement or OperationKind.Block or OperationKind.Try,
    };

    // A message loop: the method ends with the using, and the using with the loop.
    private IWhileLoopOperation? FinalLoop() =>
        disposals is { Count: 1 } && disposals[0].Operation is IUsingOperation { Body: IBlockOperation body } scope
        && scope.Parent is IBlockOperation { Parent: IMethodBodyOperation } method && method.Operations.Last() == scope
            ? body.Operations.LastOrDefault() as IWhileLoopOperation
            : null;
}
