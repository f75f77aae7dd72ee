using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Flow.Transfers;
using ClosureCapture.Analyzers.Graph;
using ClosureCapture.Analyzers.Graph.Source;

namespace ClosureCapture.Analyzers.Flow.Search;

/// <summary>The questions that rules ask about one function.</summary>
internal sealed class FunctionFlow(SourceGraph graph, Walker walker)
{
    private readonly RunSearch certainRuns = new(walker, Certainty.Presumed);
    private readonly RunSearch possibleRuns = new(walker, Certainty.Possible);
    private readonly Preconditions preconditions = new(walker);

    public Walker Walker => walker;

    public SourceGraph Graph => graph;

    /// <summary>Prepares the question "can a closure run after one of these events?", to be asked of many closures.</summary>
    /// <param name="isCalledAgain">Whether the function is the body of a loop that a library runs.</param>
    public Func<Move, LateRun?> LateRuns(Variable variable, IEnumerable<Step> events, bool isCalledAgain)
    {
        var slot = Graph.Slots.Of(variable.Symbol);
        var positions = PositionsOf(events);
        var startsOver = isCalledAgain && slot.Port?.Kind == PortKind.Captured;
        var certain = new EventSearch(walker, slot, positions, certainRuns.At) { StartsOver = startsOver };
        var possible = new EventSearch(walker, slot, positions, possibleRuns.At) { StartsOver = startsOver };
        return origin => certain.After(origin) ?? (certain.ReachedEvent ? possible.After(origin) : null);
    }

    /// <summary>Whether the closure is on its way into the variable when the assignment happens.</summary>
    public bool IsAssignedTo(Variable variable, Step assignment, Move origin)
    {
        var slot = Graph.Slots.Of(variable.Symbol);
        bool IsInVariable(Hold hold) => hold.Slot == slot && hold.Shape is { IsDirect: true, Role: Role.Delegate or Role.Lazy or Role.Handle };
        Witness? Judge(Point point) => point.State.Holds.Any(IsInVariable) ? new Witness(Evidence.Run) : null;
        return new EventSearch(walker, slot, [assignment.Position], Judge).After(origin) is not null;
    }

    /// <summary>Whether a value that the variable has after one step, or on entry, can last until another step.</summary>
    /// <param name="writes">All steps that write the variable.</param>
    public bool Lasts(Variable variable, Step? from, Step until, IEnumerable<Step> writes)
    {
        var start = from is null ? Point.AtEntry(Graph, State.Empty) : new Point(Graph.Nodes.Containing(from), from.Position + 1, State.Empty, Facts.None);
        return new ValueSearch(walker, Graph.Slots.Of(variable.Symbol), PositionsOf(writes), until).From(start) is not null;
    }

    /// <summary>The move that creates or calls a reading's outer closure.</summary>
    public Move? Begin(Reading reading, Site site)
    {
        if (Graph.OriginOf(site) is not { } origin)
        {
            return null;
        }

        var transition = new Transition(State.Empty);
        var run = reading.Run;
        if (origin is { IsDeferred: true, Result: { } closure })
        {
            var shape = Shape.Of(Role.Delegate);
            if (run.Keeps || !run.Holds.IsEmpty)
            {
                run = StoresOf(run, out shape);
            }

            if (reading.Reader == reading.Outer || shape.Continuation != Continuation.None)
            {
                transition.Add(closure, IsNestedInTree(reading) ? shape with { Continuation = Continuation.NestedLambda } : shape);
            }
        }

        walker.Transfer.Calls.Apply(origin, run, transition);
        preconditions.AddSignalsSetBy(reading, origin, transition);
        return new Move(walker.Settle(Graph.Nodes.Containing(origin), origin.Position + 1, transition, preconditions.FactsAt(origin)), origin, null, transition);
    }

    // What a run would store in outer variables is taken as stored now. It stays theirs until the run anyway.
    private static Summary StoresOf(Summary run, out Shape closure)
    {
        var stored = run.Holds.RemoveAll(static hold => hold.Port.Kind is not (PortKind.Captured or PortKind.Receiver or PortKind.Static));
        var hasHandle = stored.Any(static hold => hold.Shape.Role == Role.Handle);
        closure = (run with { Escape = hasHandle ? Escape.None : run.Escape, Holds = run.Holds.RemoveRange(stored) }).AsDelegate();
        return Summary.Nothing with { Escape = hasHandle ? run.Escape : run.Escape.Doubt, Holds = stored };
    }

    private List<int> PositionsOf(IEnumerable<Step> steps)
    {
        var positions = steps.Select(static step => step.Position).OrderBy(static position => position).ToList();
        walker.Budget.Spend(positions.Count);
        return positions;
    }

    private static bool IsNestedInTree(Reading reading) =>
        reading.Outer.IsExpressionTree && reading.Outer.InnerSites.Exists(site => site.Closure.Captured.Contains(reading.Variable));
}
