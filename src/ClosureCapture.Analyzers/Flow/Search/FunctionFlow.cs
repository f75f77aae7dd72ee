using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Flow.Transfers;
using ClosureCapture.Analyzers.Graph;
using ClosureCapture.Analyzers.Graph.Source;

namespace ClosureCapture.Analyzers.Flow.Search;

/// <summary>The questions that rules ask about one function.</summary>
internal sealed class FunctionFlow(SourceGraph graph, Walker walker, Lazy<Reentry?> reentry)
{
    private readonly Preconditions preconditions = new(walker);
    private readonly Dictionary<(Paths Paths, Certainty Least), RunSearch> runSearches = [];
    private readonly Dictionary<(Site Site, Continuation Result), Usage> usages = [];

    public Walker Walker => walker;

    public SourceGraph Graph => graph;

    /// <summary>Null unless the function is a closure that runs many times.</summary>
    public Reentry? Reentry => reentry.Value;

    /// <summary>Prepares the question "can a closure run after one of these events?", to be asked of many closures.</summary>
    /// <param name="isLoop">Whether to follow the closure into the function's next run.</param>
    /// <param name="iteration">See <see cref="Paths.Iteration"/>.</param>
    public Func<Move, LateRun?> LateRuns(Variable variable, IEnumerable<Step> events, bool isLoop, Iteration? iteration = null)
    {
        var (slot, positions, paths) = (Graph.Slots.Of(variable.Symbol), PositionsOf(events), new Paths(walker, isLoop ? Reentry : null, iteration));
        var certain = new EventSearch(paths, slot, positions, RunsAlong(paths, Certainty.Presumed).At);
        var possible = new EventSearch(paths, slot, positions, RunsAlong(paths, Certainty.Possible).At);
        return origin => certain.After(origin) ?? (certain.ReachedEvent ? possible.After(origin) : null);
    }

    /// <summary>Prepares the question "is the closure the value that one of these assignments stores?".</summary>
    public Func<Move, LateRun?> Assignments(IEnumerable<Step> assignments)
    {
        var positions = PositionsOf(assignments);
        return new GoalSearch(walker, positions, (before, move) => move.Step is { } step && positions.BinarySearch(step.Position) >= 0 && Assigns(step, before)
            ? new LateRun(step, State.Empty, new Witness(Evidence.Run)) { Keeper = step, Retention = Retention.Escaped }
            : null).After;
    }

    /// <summary>A path on which the function ends while the closure is running or kept.</summary>
    public LateRun? LeftPending(Move origin) => new GoalSearch(walker, null, (_, move) => move.To switch
    {
        { Node.IsExit: true, State: { Escape: var escape } state } when escape.Certainty.IsEvidence() =>
            new LateRun(origin.Step!, state, new Witness(escape.IsActive ? Evidence.Running : Evidence.Kept, escape.Certainty)),
        { Node.IsExit: true, State: var state } when state.Holds.FirstOrDefault(hold => RunSearch.IsLeftForCaller(hold, state)) is { } kept =>
            new LateRun(origin.Step!, state, new Witness(Evidence.Kept, kept.Shape.Certainty)),
        _ => null,
    }).After(origin);

    /// <summary>Evidence that a closure can run from the point on, in this run of the function or a later one.</summary>
    public Witness? RunAfter(Point point, Certainty least) => RunsAlong(new Paths(walker, Reentry), least).At(point);

    /// <param name="result">What to take a run of the delegate to return.</param>
    /// <returns>Null if the site makes no delegate.</returns>
    public Usage? UsageOf(Site site, Continuation result = Continuation.None)
    {
        if (!usages.TryGetValue((site, result), out var usage) && Graph.OriginOf(site) is { IsDeferred: true, Result: { } value } origin)
        {
            var transition = new Transition(State.Empty);
            transition.Add(value, Shape.Of(Role.Delegate, result));
            usages[(site, result)] = usage = new Usage(walker, value, walker.Settle(Graph.Nodes.Containing(origin), origin.Position + 1, transition, Facts.None));
        }

        return usage;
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

    private static bool Assigns(Step assignment, State before)
    {
        var value = (assignment as AssignStep)?.Source ?? (assignment as CallStep)?.Inputs.LastOrDefault(static input => input.Parameter is not null)?.Place;
        return new Transition(before).Read(value).Exists(static shape => shape is { IsDirect: true, Role: Role.Delegate or Role.Lazy or Role.Handle });
    }

    private RunSearch RunsAlong(Paths paths, Certainty least) =>
        runSearches.TryGetValue((paths, least), out var search) ? search : runSearches[(paths, least)] = new RunSearch(paths, least);

    private List<int> PositionsOf(IEnumerable<Step> steps)
    {
        var positions = steps.Select(static step => step.Position).OrderBy(static position => position).ToList();
        walker.Budget.Spend(positions.Count);
        return positions;
    }

    private static bool IsNestedInTree(Reading reading) =>
        reading.Outer.IsExpressionTree && reading.Outer.InnerSites.Exists(site => site.Closure.Reaches(reading.Variable));
}
