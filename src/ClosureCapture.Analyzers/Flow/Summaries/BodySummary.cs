using ClosureCapture.Analyzers.Flow.Graph;
using ClosureCapture.Analyzers.Flow.Holding;

namespace ClosureCapture.Analyzers.Flow.Summaries;

/// <summary>Walks every path through a body, and says what its caller will see. The answer is partial if the budget is spent.</summary>
/// <param name="input">The hold that the caller supplies; null if the closure is made in this body.</param>
internal sealed class BodySummary(Walker walker, IMethodSymbol method, Hold? input)
{
    private Summary summary = Summary.Nothing;
    private bool leavesInputAlone;
    private bool dropsInput;
    private bool reassignsInput;
    private bool runsForSure;

    /// <summary>The activity that the caller's task stands for, because it falls after the first <c>await</c>.</summary>
    private Status whileSuspended;

    private bool IsGivenHandle => input is { Shape.CanRun: false };

    public static Summary OfInput(Walker walker, IMethodSymbol method, Hold input)
    {
        var state = new State(ImmutableArray.Create(input), input.Shape.CanRun ? Status.None : Status.Running);
        return new BodySummary(walker, method, input).From(new Point(walker.Graph.Nodes.Entry, 0, state));
    }

    public Summary From(Point start)
    {
        var seen = new HashSet<Point> { start };
        var pending = new Stack<Point>(seen);
        var stops = method.IsAsync ? walker.Graph.Steps.Awaits : null;
        while (pending.Count > 0 && walker.Afford(pending.Peek()))
        {
            var point = pending.Pop();
            if (point.Node.IsExit || point.State.IsOver)
            {
                Leave(point.State);
                continue;
            }

            foreach (var move in walker.MovesFrom(point, stops))
            {
                var next = Observe(point, move);
                if (seen.Add(next))
                {
                    pending.Push(next);
                }
            }
        }

        // A parameter that is given a new value has not made the caller's object let go.
        summary = summary.With(dropsInput && (!reassignsInput || input?.Slot.Port?.Kind == PortKind.Captured) ? Outcome.Releases : Outcome.None);

        // Waiting or clearing on some path counts for all, since the others are usually guards. Not so "when it is full".
        if (leavesInputAlone && walker.Graph.Steps.HasThreshold)
        {
            summary = summary with { Outcome = summary.Outcome & ~(Outcome.Releases | Outcome.Ends) };
        }

        summary = summary.With(IsOnlyRun() ? Outcome.Releases : Outcome.None)
            .With(summary.Has(Outcome.Runs) && !runsForSure ? Outcome.IsGuess : Outcome.None);
        var call = new CallOfBody(summary, method, input?.Shape, whileSuspended);
        return walker.Graph.Steps.Yields ? call.AsIterator() : method.IsAsync ? call.AsAsync() : call.AsOrdinary();
    }

    private bool IsOnlyRun() =>
        summary.Has(Outcome.Runs) && input is { Slot.Port.Kind: PortKind.Receiver, Shape.IsDirect: false }
        && method.MethodKind is not (MethodKind.AnonymousFunction or MethodKind.LocalFunction) && SpentHolders.NotesRun(walker.Graph.Captures.Root);

    private Point Observe(Point from, Move move)
    {
        var change = move.Change;
        reassignsInput |= move.Step is { } step && input?.Slot.Definitions.Contains(step) == true;
        if (change.Ran && from.State.Has(Status.Suspended))
        {
            whileSuspended |= from.State.Has(Status.MayBeSpent) ? Status.None : Status.Running;
        }
        else if (change.Ran)
        {
            summary = summary.With(Outcome.Runs);
            runsForSure |= !change.IsRunGuessed;
        }

        summary = summary.With(change.PiledUp ? Outcome.PilesUp : Outcome.None);
        if (move.Step is AwaitStep && method.IsAsync)
        {
            whileSuspended |= IsGivenHandle ? Status.None : from.State.Status & Status.Active;
            change.Status |= Status.Suspended;
        }
        else if (move.Step is { } keeper && change.Keeping >= Keeping.Stored && !IsGivenHandle)
        {
            // A helper that hands work over and then waits on a signal, or returns its task, is waiting for that work.
            foreach (var (signal, _) in walker.Graph.Signals.Where(signal => signal.Position > keeper.Position))
            {
                change.Add(signal, Shape.Of(Role.Signal));
            }
        }
        else if (move.Edge is not null && method.IsAsync && from.State.Has(Status.HasRun) && SpentHolders.IsAskedAt(from, walker.Graph))
        {
            change.Status |= Status.MayBeSpent;
        }
        else
        {
            return move.To;
        }

        return move.To with { State = change.ToState() };
    }

    private void Leave(State state)
    {
        var isActive = state.Has(Status.Active);
        var isGone = input is { } given && !state.Holds.Contains(given);
        leavesInputAlone |= !isGone;
        if (IsGivenHandle && !isActive)
        {
            summary = summary.With(state.Has(Status.Doubtful) ? Outcome.None : Outcome.Ends);
        }
        else if (isGone && input?.Shape.Role == Role.Unstarted)
        {
            summary = summary.With(Outcome.Launches | (isActive ? Outcome.None : Outcome.Ends));
        }
        else
        {
            dropsInput |= isGone;
        }

        summary = summary.With(state.Status & (IsGivenHandle || summary.Has(Outcome.Launches) ? Status.Doubtful : Status.Loose));
        foreach (var hold in state.Holds)
        {
            if (hold != input && hold.Slot.Port is { } port && !hold.Shape.IsFlag && (hold.Shape.Role != Role.Signal || port == Port.Result))
            {
                summary = summary.With(port, hold.Shape);
            }
        }
    }
}
