using ClosureCapture.Analyzers.Calls;
using ClosureCapture.Analyzers.Calls.Known;
using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow.Graph;
using ClosureCapture.Analyzers.Flow.Summaries;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;

namespace ClosureCapture.Analyzers.Rules.Intent;

/// <summary>The signs that a function keeps a resource until a closure has served its purpose. They spare following the closure.</summary>
internal sealed class Lingering(Variable resource, List<Event> disposals)
{
    private readonly TextSpan beforeWait = BeforeWaitOn(resource, disposals);

    public bool IsFor(Site site) =>
        beforeWait.Contains(site.Operation.Syntax.Span) || (GoesToOwnField(site) && FinalLoop()?.StartsAfter(site.Operation) == true);

    /// <summary>The code from which every path leads to a wait on the resource itself: <c>Begin(() => done.Set()); done.Wait();</c></summary>
    private static TextSpan BeforeWaitOn(Variable signal, List<Event> disposals)
    {
        if (!Catalogue.IsSignal(signal.Type) || signal.Uses.Exists(static use => SignalUses.MakesThrottle(use.AssignedValue))
            || signal.Uses.FindLast(IsWait) is not { } wait || !disposals.TrueForAll(disposal => Precedes(wait, disposal)))
        {
            return default;
        }

        var unconditional = wait.Reference;
        while (unconditional.Parent is { } outer && AlwaysRuns(outer, unconditional))
        {
            unconditional = outer;
        }

        var end = wait.Reference.Syntax.SpanStart;
        var start = Math.Max(unconditional.Syntax.SpanStart, Disposals.UsingOf(signal.Symbol)?.SpanStart ?? 0);
        return start < end && TextSpan.FromBounds(start, end) is var span && !HasJump(unconditional.Syntax, span) ? span : default;
    }

    private static bool HasJump(SyntaxNode code, TextSpan span) =>
        code.DescendantNodes(span, static node => node is not (AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax))
            .Any(static node => node is ReturnStatementSyntax or YieldStatementSyntax or BreakStatementSyntax or ContinueStatementSyntax
                or GotoStatementSyntax or ThrowStatementSyntax or ThrowExpressionSyntax);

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

    private static bool GoesToOwnField(Site site) =>
        site.Operation.Consumer() is ISimpleAssignmentOperation { Target: IFieldReferenceOperation field }
        && (field.Instance is null || field.Instance.IsThis());

    // A message loop: the method ends with the using, and the using with the loop.
    private IWhileLoopOperation? FinalLoop() =>
        resource.Symbol.ContainingSymbol is IMethodSymbol { ReturnsVoid: true }
        && disposals is { Count: 1 } && disposals[0].Operation is IUsingOperation { Body: IBlockOperation body } scope
        && scope.Parent is IBlockOperation { Parent: IMethodBodyOperation } method && method.Operations.Last() == scope
            ? body.Operations.LastOrDefault() as IWhileLoopOperation
            : null;
}
