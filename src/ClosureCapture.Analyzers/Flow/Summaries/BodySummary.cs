using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Flow.Transfers;
using ClosureCapture.Analyzers.Graph;

namespace ClosureCapture.Analyzers.Flow.Summaries;

/// <summary>Walks every path through a body, and says what its caller will see. The answer is partial if the budget is spent.</summary>
/// <param name="input">The hold that the caller supplies; null if the closure is made in this body.</param>
internal sealed class BodySummary(Walker walker, IMethodSymbol method, Hold? input)
{
    private Summary summary = Summary.Nothing;
    private bool leavesInputAlone;
    private bool dropsInput;
    private bool reassignsInput;
    private bool finishesSomewhere;

    /// <summary>The activity that the caller's task stands for, because it falls after the first <c>await</c>.</summary>
    private Escape whileSuspended;

    private FunctionGraph Graph => walker.Graph;

    private bool IsGivenHandle => input is { Shape.CanRun: false };

    public static Summary Of(Walker walker, SummaryKey key)
    {
        var (graph, input) = (walker.Graph, new Hold(walker.Graph.Slots.Of(key.Port), key.Shape));
        if (key.AsksForAliases)
        {
            return walker.Transfer.Aliases.Of(new Place(input.Slot, key.Shape.Path, null), int.MaxValue, includesCaller: true)
                .Where(static alias => alias.Place.Root.Port is not null)
                .Aggregate(Summary.Nothing, (sum, alias) => sum.With(alias.Place.Root.Port!, key.Shape with { Path = alias.Place.Path, Certainty = alias.Certainty }));
        }

        var state = new State(ImmutableArray.Create(input), key.Shape.CanRun ? Escape.None : Escape.IsRunning);
        return new BodySummary(walker, key.Method, input).From(Point.AtEntry(graph, state, key.Context.FactsIn(graph)));
    }

    public Summary From(Point start)
    {
        var worklist = new Worklist(start, walker.Budget);
        while (worklist.Next() is { } point)
        {
            if (point.Node.IsExit || point.State.IsOver)
            {
                Leave(point.State);
                continue;
            }

            foreach (var move in walker.MovesFrom(point, Graph.IsAsync ? Graph.Steps.Awaits : null))
            {
                worklist.Add(Observe(point, move));
            }
        }

        // A parameter that is given a new value has not made the caller's object let go.
        summary = summary.With(dropsInput && (!reassignsInput || input?.Slot.Port?.Kind == PortKind.Captured) ? Outcome.Releases : Outcome.None);

        // Waiting or clearing on some path counts for all, since the others are usually guards. Not so "when it is full".
        summary = summary.Without(leavesInputAlone && Graph.Steps.HasThreshold ? Outcome.Releases | Outcome.Ends : Outcome.None)
            .With(IsOnlyRun() ? Outcome.Releases : Outcome.None);

        // A task that stands for the work on one path, and leaves it running on another, as a cache that refreshes in the background does.
        if (finishesSomewhere && summary.Escape.IsActive)
        {
            whileSuspended = whileSuspended.Union(summary.Escape.Activity);
            summary = summary with { Escape = summary.Escape.WithoutActivity.Union(Escape.MayBeKept) };
        }

        var call = new CallOfBody(summary, method, input?.Shape, whileSuspended);
        return Graph.IsIterator ? call.AsIterator() : Graph.IsAsync ? call.AsAsync() : call.AsOrdinary();
    }

    private bool IsOnlyRun() =>
        summary.Runs > Certainty.Presumed && input is { Slot.Port.Kind: PortKind.Receiver, Shape.IsDirect: false } && Graph.HasLatch?.Value == true;

    private Point Observe(Point from, Move move)
    {
        var transition = move.Transition;

        // Work that the body starts and waits for has run.
        var ran = transition.Ran.AtLeast(IsGivenHandle || transition.Escape.IsActive ? Certainty.None : from.State.Escape.Activity.Certainty);
        transition.History |= ran == Certainty.None ? History.None : History.HasRun;
        reassignsInput |= move.Step is { } step && input?.Slot.Definitions.Contains(step) == true;
        if (!from.State.Has(History.Suspended))
        {
            summary = summary.Running(ran);
        }
        else if (!from.State.Has(History.MayBeSpent))
        {
            whileSuspended = whileSuspended.Union(new Escape(Running: transition.Ran));
        }

        summary = summary.With(transition.PiledUp.IsEvidence() ? Outcome.PilesUp : Outcome.None).With(transition.Unsubscribed ? Outcome.Unsubscribes : Outcome.None);
        summary = summary.With(transition.IsRepeated || IsSecondRun(from.State, transition) ? Outcome.Repeats : Outcome.None)
            .With(transition.IsWrapped ? Outcome.Wraps : Outcome.None);
        if (move.Step is AwaitStep && Graph.IsAsync)
        {
            whileSuspended = whileSuspended.Union(IsGivenHandle ? Escape.None : from.State.Escape.Activity);
            transition.History |= History.Suspended;
        }
        else if (move.Step is { } keeper && transition.Retention >= Retention.Stored && !IsGivenHandle)
        {
            // A helper that hands work over and then waits on a signal, or returns its task, is waiting for that work.
            foreach (var (signal, _) in walker.Signals.Uses.Where(signal => signal.Position > keeper.Position))
            {
                transition.Add(signal, Shape.Of(Role.Signal));
            }
        }
        else if (move.Edge is not null && Graph.IsAsync && from.State.Has(History.HasRun) && AsksHolder(from))
        {
            transition.History |= History.MayBeSpent;
        }

        return move.To with { State = transition.ToState() };
    }

    // A loop over a collection that holds the closure seems to meet it in every pass, but does in only one.
    private static bool IsSecondRun(State before, Transition transition) =>
        transition.Ran == Certainty.Known && before.Has(History.HasRun) && before.Holds.All(static hold => hold.Shape.Path.IsExact);

    private static bool AsksHolder(Point point) =>
        point.State.Holds.Any(hold => hold.Slot == point.Node.Block.Test?.Asked && hold.Slot.Port != Port.Receiver && hold.Shape.IsContainer);

    private void Leave(State state)
    {
        var isGone = input is { } given && !state.Holds.Contains(given);
        leavesInputAlone |= !isGone;
        if (IsGivenHandle && !state.Escape.IsActive)
        {
            summary = summary.With(state.Escape.Kept.IsInDoubt() ? Outcome.None : Outcome.Ends);
        }
        else if (isGone && input?.Shape.Role == Role.Unstarted)
        {
            summary = summary.With(Outcome.Launches | (state.Escape.IsActive ? Outcome.None : Outcome.Ends));
        }
        else
        {
            dropsInput |= isGone;
        }

        finishesSomewhere |= !IsGivenHandle && state.Has(History.Suspended) && state.Has(History.HasRun) && !state.Escape.IsActive;
        var left = state.Holds.Where(hold => hold != input && hold.Slot.Port is { } port && hold.Shape.Role != Role.Success && (hold.Shape.Role != Role.Signal || port == Port.Result))
            .Aggregate(Summary.Nothing, static (sum, hold) => sum.With(hold.Slot.Port!, hold.Shape))
            .With(IsGivenHandle || summary.Has(Outcome.Launches) ? state.Escape.Doubt : state.Escape)
            .With(state.Has(History.Compared) ? Outcome.Compares : Outcome.None);
        summary = summary.Union(left.OutlivingAtMost(state.Has(History.Inspected) ? Certainty.Possible : Certainty.Known));
    }
}
