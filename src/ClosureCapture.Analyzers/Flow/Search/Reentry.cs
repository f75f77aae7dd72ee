using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Flow.Transfers;
using ClosureCapture.Analyzers.Graph;

namespace ClosureCapture.Analyzers.Flow.Search;

/// <summary>A call in another function of the member, after which a closure's run is over.</summary>
internal sealed record ReturnSite(FunctionFlow Caller, Step Call);

/// <summary>The paths by which a lambda or local function that runs many times gets from one run to the next. They make it a loop.</summary>
/// <param name="recursiveCalls">Ascending positions of the steps by which the function calls itself.</param>
/// <param name="returnSites">Null if the function can be called from out of sight.</param>
internal sealed class Reentry(Walker walker, List<int> recursiveCalls, List<ReturnSite>? returnSites)
{
    /// <summary>Whether the function's end leads back to its start.</summary>
    public bool StartsOver { get; init; }

    /// <summary>See <see cref="Usage.IsHandler"/>.</summary>
    public bool IsHandler { get; init; }

    /// <summary>See <see cref="Usage.CollectsResults"/>.</summary>
    public bool CollectsResults { get; init; }

    public bool HasReturnSites => returnSites is not null;

    /// <summary>The moves from a point, with those into the next run.</summary>
    public IEnumerable<Move> MovesFrom(Point point, List<int>? stops)
    {
        if (point.Node.IsExit)
        {
            var state = AfterRun(point.State);
            var resumptions = recursiveCalls.Select(position => Jump(After(walker.Graph.Steps[position], walker.Graph, state)));
            return StartsOver ? resumptions.Append(Jump(Point.AtEntry(walker.Graph, state))) : resumptions;
        }

        var allStops = recursiveCalls.Count == 0 ? stops : [Math.Min(recursiveCalls.FirstFrom(point.Position), stops?.FirstFrom(point.Position) ?? int.MaxValue)];
        return walker.SharedMovesFrom(point, allStops).SelectMany<Move, Move>(move => move.Step is { } step && recursiveCalls.BinarySearch(step.Position) >= 0
            ? [move, Jump(Point.AtEntry(walker.Graph, Shared(point.State, point.State.Escape)))]
            : [move]);
    }

    /// <summary>Looks in the callers for a run of a closure that this function leaves in their variables.</summary>
    public Witness? AfterReturn(State state, Certainty least) => returnSites?.Select(site =>
    {
        var slots = site.Caller.Graph.Slots;
        var holds = state.Holds.Where(static hold => hold.Slot.Port?.Variable is not null).Select(hold => hold with { Slot = slots.Of(hold.Slot.Port!.Variable!) });
        return site.Caller.RunAfter(After(site.Call, site.Caller.Graph, new State(holds.ToImmutableArray(), history: state.History & History.HasRun)), least);
    }).FirstOrDefault(static witness => witness is not null);

    // The next run has other arguments and another result, so what those hold is out of its reach.
    private State AfterRun(State state)
    {
        if (!CollectsResults && state.Holds.Any(static hold => hold.Slot.Port == Port.Result))
        {
            return State.Empty;
        }

        var left = state.Holds.Where(hold => !IsShared(hold) && RunSearch.IsLeftForCaller(hold, state));
        return Shared(state, left.Aggregate(state.Escape, static (escape, hold) => escape.Union(new Escape(Kept: hold.Shape.Certainty))));
    }

    private static State Shared(State state, Escape escape) => new(state.Holds.RemoveAll(static hold => !IsShared(hold)), escape, state.History | History.Outlived);

    private static bool IsShared(Hold hold) => hold.Slot.Port is { Kind: not (PortKind.Parameter or PortKind.Result) };

    private static Point After(Step call, FunctionGraph graph, State state) => new(graph.Nodes.Containing(call), call.Position + 1, state, Facts.None);

    private static Move Jump(Point target) => new(target, null, null, new Transition(target.State));
}
