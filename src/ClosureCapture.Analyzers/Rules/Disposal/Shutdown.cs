using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow.Search;
using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Graph;
using ClosureCapture.Analyzers.Graph.Source;
using ClosureCapture.Analyzers.Rules.Intent;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules.Disposal;

/// <summary>
/// Every resource is disposed in the end, and many closures are never taken back, so "it could still run" proves little.
/// Between a disposal that is orderly and one that is premature lie those whose harm is in doubt.
/// </summary>
internal static class Shutdown
{
    /// <summary>The function goes on to run, await or return the closure; or it leaves one behind that has its run to come, and would fail.</summary>
    public static bool IsPremature(Suspect suspect) => suspect.Evidence switch
    {
        Evidence.Run when suspect.Certainty != Certainty.Presumed => true,
        Evidence.Returned => suspect.Late.State.Holds.Any(static hold => hold.Shape is { IsDirect: true, CanRun: true }) || Harm.IsLikely(suspect),
        _ => IsAwaitedAfterwards(suspect) || (!new Interval(suspect).MayLetClosureRun && Harm.IsLikely(suspect)),
    };

    public static bool IsOrderly(Suspect suspect)
    {
        if (CleansUpFailedStart(suspect) || AssertsDisposal(suspect) || Subscriptions.HasCleanup(suspect)
            || suspect.Late.Keeper?.Operation.Kind == OperationKind.YieldReturn
            || suspect.Reads.Exists(Resilience.AsksForState) || suspect.Reads.TrueForAll(read => Resilience.ExpectsDisposal(read, suspect)))
        {
            return true;
        }

        // A test that passes uses a disposed object on purpose or not at all, and its fixture ends with it. Only a race can hide there.
        var isInTest = TestMethods.Contain(suspect.Variable.Symbol);
        if (suspect.Late.Witness is { Evidence: Evidence.Run or Evidence.Returned, Certainty: not Certainty.Presumed })
        {
            return isInTest;
        }

        if (Lifespans.HolderEndsToo(suspect) || Lifespans.ProgramEndsToo(suspect) || IsCancelled(suspect))
        {
            return true;
        }

        return !IsAwaitedAfterwards(suspect) && (isInTest || HasHadItsTime(suspect, new Interval(suspect)));
    }

    private static bool HasHadItsTime(Suspect suspect, Interval interval) =>
        Subscriptions.IsStanding(suspect) ? interval.WaitsForSomethingElse && Subscriptions.MayEndQuietly(suspect) : interval.MayOutlastClosure;

    private static bool IsAwaitedAfterwards(Suspect suspect) =>
        suspect.Late.State.Holds.Any(hold => CanBeAwaited(hold) && IsTakenUp(hold.Slot, suspect.Flow, suspect.Late.Event.Position + 1));

    // Being in the state is not enough: that never drops a field, nor a local while a finally block runs.
    private static bool IsTakenUp(Slot holder, FunctionFlow flow, int from) => holder.Port is null
        ? !flow.Graph.Lifetimes.IsDead(holder, from)
        : holder.Port == Port.Result || Stalls.In(flow.Graph).FirstFrom(holder.Mentions.FirstFrom(from)) < int.MaxValue;

    private static bool CanBeAwaited(Hold hold) =>
        hold.Shape.Role is Role.Handle or Role.OuterHandle
        || (hold is { Shape.Role: Role.Signal, Slot.Scope: not null } && Disposals.UsingOf(hold.Slot.Symbol) is null);

    // The exception most likely came before the closure was made.
    private static bool CleansUpFailedStart(Suspect suspect) =>
        suspect.Event.Operation.Enclosing().Any(outer =>
            outer is ICatchClauseOperation { Parent: ITryOperation attempt } && attempt.Body.Contains(suspect.Site.Operation));

    private static bool AssertsDisposal(Suspect suspect) =>
        suspect.Late.Witness.At?.Operation.Syntax.FirstAncestorOrSelf<StatementSyntax>()?.DescendantNodes().OfType<IdentifierNameSyntax>()
            .Any(IsDisposedExceptionType) == true;

    private static bool IsDisposedExceptionType(IdentifierNameSyntax name) =>
        name is { Identifier.ValueText: nameof(ObjectDisposedException), Parent: TypeArgumentListSyntax or TypeOfExpressionSyntax };

    private static bool IsCancelled(Suspect suspect) =>
        IsToldToStop(suspect)
        || suspect.Reads.TrueForAll(static read => read.Reference.Enclosing().OfType<IWhileLoopOperation>().Any(EndsOnCancellation));

    private static bool IsToldToStop(Suspect suspect) =>
        suspect.Event.Operation is not IInvocationOperation && suspect.Variable.Uses.Exists(use => use.Host == suspect.Event.Host && Cancels(use));

    private static bool EndsOnCancellation(IWhileLoopOperation loop) => loop.Condition?.DescendantsAndSelf().Any(Checks.AsksForCancellation) == true;

    private static bool Cancels(Use use) => use.Call is ({ TargetMethod.Name: "Cancel" or "CancelAsync" }, null);
}
