using ClosureCapture.Analyzers.Calls;
using ClosureCapture.Analyzers.Flow.Graph;
using ClosureCapture.Analyzers.Flow.Holding;

namespace ClosureCapture.Analyzers.Flow.Summaries;

/// <summary>Walks every path through a body, and says what its caller will see. The answer is partial if the budget is spent.</summary>
/// <param name="input">The hold that the caller supplies; null if the closure is made in this body.</param>
internal sealed class BodySummary(Walker walker, IMethodSymbol method, Hold? input)
{
    private readonly bool isIterator = walker.Graph.Steps.Yields;
    private Summary summary = Summary.Nothing;
    private bool leavesInputAlone;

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

        // Waiting or clearing on some path counts for all, since the others are usually guards. Not so "when it is full".
        if (leavesInputAlone && walker.Graph.Steps.HasThreshold)
        {
            summary = summary with { Outcome = summary.Outcome & ~(Outcome.Releases | Outcome.Ends) };
        }

        if (isIterator)
        {
            return AsIterator();
        }

        return method.IsAsync ? AsAsync() : WithRegistration();
    }

    private Point Observe(Point from, Move move)
    {
        var change = move.Change;
        if (change.Ran && from.State.Has(Status.Suspended))
        {
            whileSuspended |= Status.Running;
        }
        else if (change.Ran)
        {
            summary = summary.With(Outcome.Runs);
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
        else if (isGone && input?.Slot is { } slot && (slot.Definitions.Count == 0 || slot.Port?.Kind == PortKind.Captured))
        {
            summary = summary.With(Outcome.Releases);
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

    // Nothing in an iterator happens until its result is enumerated.
    private Summary AsIterator()
    {
        var yielded = summary.Holds.Where(static hold => hold.Port == Port.Result).Select(static hold => hold.Shape).ToList();
        var result = yielded.Where(shape => shape.CanRun || IsGivenHandle)
            .Aggregate(Summary.Nothing, static (sum, shape) => sum.With(Port.Result, shape));
        var runs = summary.Has(Outcome.Runs) || whileSuspended != Status.None || (summary.Keeps && !IsGivenHandle);
        return runs ? result.With(Port.Result, Shape.Of(Role.Lazy, summary.AsDelegate().Tail is Tail.Task ? Tail.Task : Tail.None)) : result;
    }

    private Summary AsAsync()
    {
        var result = summary.Holds.Aggregate(
            summary with { Outcome = summary.Outcome & ~Outcome.Ends, Holds = Summary.Nothing.Holds },
            static (sum, hold) => sum.With(hold.Port, hold.Port == Port.Result ? hold.Shape.Contained : hold.Shape));
        if (summary.Has(Outcome.Ends) && input is { Shape.Role: var role })
        {
            return result.With(Port.Result, Shape.Of(role is Role.Signal or Role.Registration ? Role.Signal : Role.Handle));
        }

        var endsWithTask = whileSuspended != Status.None && (summary.Status & Status.Active) == 0 && !method.ReturnsVoid;
        return result.With(whileSuspended).With(Port.Result, endsWithTask ? Shape.Of(Role.Handle) : null);
    }

    // A method that keeps a closure and returns something to dispose has returned the way to take it back.
    private Summary WithRegistration() =>
        summary.Keeps && !IsGivenHandle && IsRegistration(method.ReturnType)
            ? summary.With(Port.Result, Shape.Of(Role.Registration))
            : summary;

    private bool IsRegistration(ITypeSymbol type) => type.IsDisposable() && !type.IsAwaitable() && !method.ContainingType.InheritsFrom(type);
}
