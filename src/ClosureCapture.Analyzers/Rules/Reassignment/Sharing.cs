using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow.Search;
using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Graph.Source;
using ClosureCapture.Analyzers.Rules.Intent;
using ClosureCapture.Analyzers.Rules.SelfWrapping;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules.Reassignment;

/// <summary>Late binding is often the point. These are the signs that a closure is meant to see a variable's later value.</summary>
internal sealed class Sharing(Variable variable, List<Event> writes, Loops loops)
{
    private bool? hasStepOrRedeclaration;

    /// <summary>The signs that hold for any write and any path, and so spare the flow analysis.</summary>
    public bool IsIntendedAt(Site site) =>
        !(hasStepOrRedeclaration ??= loops.HasGotoLoop || writes.Exists(static write =>
            write.Operation is IIncrementOrDecrementOperation || IsCounterStep(write.Operation)))
        && (HoldsOnly(IsFilledInAround(site) ? Placeholders.IsPlaceholder : Operations.IsNull, site)
            || (!SelfWrappingRule.CanApplyTo(variable.Type) && OtherWriters(site).Any()));

    public bool IsIntended(Suspect suspect)
    {
        var loop = loops.Common(suspect);
        if (suspect.Reads.Exists(read => Checks.ComparesWithOwnCopy(read, loop)) || FollowsInnerLoop(suspect))
        {
            return true;
        }

        // Nobody wants the later value of a loop's own counter.
        return !IsCounterStep(suspect.Event.Operation)
            && (IsWrittenByAnotherClosure(suspect)
                || IsPlaceholderWhenCaptured(suspect)
                || Flags.IsFlag(suspect, writes, loop)
                || suspect.Reads.Exists(static read => Checks.IsPolled(read.Reference))
                || (Placeholders.AssignsNull(suspect.Event.Use) && suspect.Reads.Exists(Checks.IsNullCheck))
                || Totals.IsTotal(suspect)
                || WatchesScope(suspect));
    }

    // A guard or a watchdog that a using holds is there to see what the rest of that scope does.
    private static bool WatchesScope(Suspect suspect) =>
        IsInUsingHeader(suspect.Site.Operation)
        && suspect.Late.State.Holds.Any(static hold => hold.Slot.Scope is not null && hold.Shape.Role != Role.Signal)
        && suspect.Site.Operation.Innermost<IBlockOperation>().Contains(suspect.Event.Operation)
        && suspect.Event.Operation.StartsAfter(suspect.Site.Operation);

    private static bool IsInUsingHeader(IOperation creation) => creation.Enclosing().Any(outer =>
        outer is IUsingDeclarationOperation || (outer is IUsingOperation scope && scope.Resources.Contains(creation)));

    private static bool IsCounterStep(IOperation write) =>
        write.Innermost<IForLoopOperation>()?.AtLoopBottom.Any(step => step.Contains(write)) == true;

    // One closure, made before a loop, watches what that loop does.
    private bool FollowsInnerLoop(Suspect suspect)
    {
        if (loops.Around(suspect.Event.Operation).FirstOrDefault() is not { } writing || writing.Repeats(suspect.Site.Operation))
        {
            return false;
        }

        var outlivesLoop = suspect.Evidence is Evidence.Run or Evidence.Kept or Evidence.Returned
            && !(suspect.Late.Witness.At is { } run && (writing.Statement?.Contains(run.Operation) ?? writing.Repeats(run.Operation)));
        return !outlivesLoop || loops.Common(suspect)?.Shares(variable) != true;
    }

    // A handler that only resets a counter does not make it anyone's shared state.
    private bool IsWrittenByAnotherClosure(Suspect suspect) =>
        OtherWriters(suspect.Site).Any(closure => !(suspect.Event.Operation is IIncrementOrDecrementOperation && OnlyResets(closure)));

    private IEnumerable<Closure> OtherWriters(Site creation) => variable.CapturedBy.Where(closure =>
        closure.Written.Contains(variable) && !closure.Encloses(creation.Host) && closure.BecomesValue);

    private bool OnlyResets(Closure closure) => closure.UsesOf(variable).TrueForAll(static use => use.AssignedValue?.ConstantValue.HasValue == true);

    // To a query, or to a row of closures with a step between each, a zero is a value like any other.
    private bool IsPlaceholderWhenCaptured(Suspect suspect) =>
        !suspect.Event.Use.IsDeclaration
        && HoldsOnly(IsQuery(suspect.Late) || IsStepBetweenClosures(suspect.Event) ? Operations.IsNull : Placeholders.IsPlaceholder, suspect.Site);

    // id = Subscribe(() => id), or f = () => f(): the closure is in no query by the time of the write, and no step leads to another.
    private bool IsFilledInAround(Site site) =>
        (variable.Type.IsPlainData()
            || (site.Operation.Consumer() is ISimpleAssignmentOperation { Parent: IExpressionStatementOperation }
                && variable.Type.IsInvocable() && loops.Around(site.Operation).Count == 0))
        && writes.TrueForAll(write => write.Use.IsDeclaration || write.Use.AssignedValue.Contains(site.Operation));

    /// <summary>Whether every value that the variable can have when the closure is made passes the test.</summary>
    private bool HoldsOnly(Func<IOperation, bool> isPlaceholder, Site site)
    {
        var repeating = loops.OutermostSharing(variable, site.Operation);
        return variable.Symbol is not IParameterSymbol && writes.TrueForAll(write =>
            !(IsEarlier(write, site) || repeating?.Repeats(write.Operation) == true)
            || (write.Use.AssignedValue is { } value && isPlaceholder(value)));
    }

    private static bool IsEarlier(Event write, Site site) =>
        write.Operation.EndsBefore(site.Operation) && (write.Host == site.Host || write.Use.IsDeclaration);

    private static bool IsQuery(LateRun late) =>
        late.State.Holds.Any(static hold => hold.Shape is { Role: Role.Lazy, IsDirect: true })
        && late.Keeper?.Operation.Type?.TypeKind == TypeKind.Interface;

    private bool IsStepBetweenClosures(Event write) =>
        (write.Operation is IIncrementOrDecrementOperation || write.Use.AssignedValue?.ConstantValue.Value is int)
        && variable.CapturedBy.Exists(next => next.Syntax.SpanStart > write.Operation.Syntax.SpanStart);
}
