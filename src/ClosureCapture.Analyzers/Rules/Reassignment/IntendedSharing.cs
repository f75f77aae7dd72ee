using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow.Search;
using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Graph.Source;
using ClosureCapture.Analyzers.Rules.Intent;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules.Reassignment;

/// <summary>Late binding is often the point. These are the signs that a closure is meant to see a variable's later value.</summary>
internal sealed class IntendedSharing(Variable variable, VariableWrites writes, Loops loops, Lazy<MemberFlow> member)
{
    private readonly ForwardReferences forwardReferences = new(variable, writes.All, loops);
    private bool? hasStep;

    /// <summary>The signs that hold for any write and any path, and so spare the flow analysis.</summary>
    public bool IsIntendedAt(Site site) =>
        ObjectState.IsFollowedFrom(site, variable, loops)
        || (!(hasStep ??= loops.HasGotoLoop || writes.All.Exists(static write => IsStep(write) || IsCounterStep(write)))
            && (forwardReferences.IsNullAt(site) || OtherWriters(site).Any()));

    public bool IsIntended(Suspect suspect)
    {
        var loop = loops.Common(suspect);
        return ObjectState.IsFollowed(suspect, loop, loops, member.Value)
            || suspect.Reads.Exists(read => Snapshots.AreCompared(read, suspect.Site, loop))
            || FollowsInnerLoop(suspect)
            || EqualDelegates.AreOneSubscription(suspect, loops, member.Value)
            || (!IsCounterStep(suspect.Event) && IsSharedState(suspect, loop));
    }

    private bool IsSharedState(Suspect suspect, Loop? loop) =>
        IsWrittenByAnotherClosure(suspect)
        || forwardReferences.IsFilledIn(suspect)
        || Flags.IsFlag(suspect, writes.All, loop)
        || suspect.Reads.Exists(static read => Checks.IsPolled(read.Reference))
        || (Placeholders.AssignsNull(suspect.Event.Effect) && suspect.Reads.Exists(Checks.IsNullCheck))
        || Totals.IsTotal(suspect)
        || WatchesScope(suspect);

    // Nobody wants the later value of a loop's own counter.
    private static bool IsCounterStep(Event write) => write.Operation.Innermost<ILoopOperation>() switch
    {
        IForLoopOperation counted => counted.AtLoopBottom.Any(step => step.Contains(write.Operation)),
        IWhileLoopOperation { Condition: { } test } => IsStep(write) && test.Descendants().Any(write.Use.Variable.IsNamedBy)
            && write.Operation.Innermost<IBlockOperation>() is { Parent: IWhileLoopOperation } body && body.Operations.Last() == write.Operation.Parent,
        _ => false,
    };

    private static bool IsStep(Event write) => Update.Of(write.Effect)?.IsStep == true;

    // A guard or a watchdog that a using holds is there to see what the rest of that scope does.
    private static bool WatchesScope(Suspect suspect) =>
        suspect.Late.State.Holds.Any(hold => hold.Shape.Role != Role.Signal && IsDisposedByUsing(hold, suspect))
        && suspect.Event.Operation.StartsAfter(suspect.Site.Operation);

    private static bool IsDisposedByUsing(Hold hold, Suspect suspect) => hold.Slot.Symbol is { } holder
        ? Disposals.UsingOf(holder) is not null
        : hold.Slot.Scope is not null && suspect.Event.Operation.Enclosing().OfType<IUsingOperation>().Any(scope => scope.Resources.Inlined().Contains(suspect.Late.Keeper?.Operation ?? suspect.Site.Operation));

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
    private bool IsWrittenByAnotherClosure(Suspect suspect) => OtherWriters(suspect.Site).Any(closure => !(IsStep(suspect.Event) && OnlyResets(closure)));

    private IEnumerable<Closure> OtherWriters(Site creation) => writes.KeptWriters.Where(closure => !closure.Encloses(creation.Host));

    private bool OnlyResets(Closure closure) => closure.UsesOf(variable).TrueForAll(static use => use.AssignedValue?.ConstantValue.HasValue == true);
}
