using ClosureCapture.Analyzers.Calls;
using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow.Graph;
using ClosureCapture.Analyzers.Flow.Holding;

namespace ClosureCapture.Analyzers.Flow.Search;

/// <summary>The questions that rules ask about one function.</summary>
internal sealed class FunctionFlow(Walker walker)
{
    private readonly RunSearch certainRuns = new(walker, acceptsDoubt: false);
    private readonly RunSearch possibleRuns = new(walker, acceptsDoubt: true);
    private readonly Premises premises = new(walker.Graph, walker.Transfer, walker.Budget);

    public Walker Walker => walker;

    public FunctionGraph Graph => walker.Graph;

    public List<int> Stalls => field ??= Search.Stalls.In(Graph.Steps);

    /// <summary>The positions of the calls that only let time pass, however little.</summary>
    public List<int> Pauses => field ??=
        Graph.Steps.Calls.FindAll(static call => Verbs.Pausing.Start(call.Method)).ConvertAll(static call => call.Position);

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
        var start = from is null
            ? new Point(Graph.Nodes.Entry, 0, State.Empty)
            : new Point(Graph.Nodes.Containing(from), from.Position + 1, State.Empty);
        return new ValueSearch(walker, Graph.Slots.Of(variable.Symbol), PositionsOf(writes), until).From(start) is not null;
    }

    /// <summary>The move that creates or calls a reading's outer closure.</summary>
    public Move? Begin(Reading reading, Site site)
    {
        if (Graph.OriginOf(site) is not { } origin)
        {
            return null;
        }

        var change = new Change(State.Empty);
        var run = reading.Run;
        if (origin is { IsDeferred: true, Result: { } closure })
        {
            var shape = Shape.Of(Role.Delegate);
            if (run.Keeps || !run.Holds.IsEmpty)
            {
                run = StoresOf(run, out shape);
            }

            if (reading.Reader == reading.Outer || shape.Tail != Tail.None)
            {
                change.Add(closure, IsNestedInTree(reading) ? shape with { Tail = Tail.NestedLambda } : shape);
            }
        }

        walker.Transfer.Calls.Apply(origin, run, change);
        premises.AddTo(change, reading, site, origin);
        return new Move(walker.Settle(Graph.Nodes.Containing(origin), origin.Position + 1, change), origin, null, change);
    }

    // What a run would store in outer variables is taken as stored now. It stays theirs until the run anyway.
    private static Summary StoresOf(Summary run, out Shape closure)
    {
        var stored = run.Holds.RemoveAll(static hold => hold.Port.Kind is not (PortKind.Captured or PortKind.Receiver or PortKind.Static));
        var status = run.Status & (stored.Any(static hold => hold.Shape.Role == Role.Handle) ? Status.Loose : Status.Doubtful);
        closure = (run with { Status = run.Status & ~status, Holds = run.Holds.RemoveRange(stored) }).AsDelegate();
        return Summary.Nothing with { Status = status, Holds = stored };
    }

    private List<int> PositionsOf(IEnumerable<Step> steps)
    {
        var positions = new List<int>();
        foreach (var step in steps)
        {
            positions.Add(step.Position);
        }

        positions.Sort();
        walker.Budget.Spend(positions.Count);
        return positions;
    }

    private static bool IsNestedInTree(Reading reading) =>
        reading.Outer.IsExpressionTree && reading.Outer.InnerSites.Exists(site => site.Closure.Captured.Contains(reading.Variable));
}
