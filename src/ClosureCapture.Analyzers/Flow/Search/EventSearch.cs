using ClosureCapture.Analyzers.Flow.Transfers;
using ClosureCapture.Analyzers.Graph;

namespace ClosureCapture.Analyzers.Flow.Search;

/// <summary>Looks for a path from a closure's creation to an event on its variable, after which the closure can run.</summary>
/// <param name="events">The positions of the events, ascending.</param>
/// <param name="judge">Says whether the closure can run from the point just after an event.</param>
internal sealed class EventSearch(Paths paths, Slot variable, List<int> events, Func<Point, Witness?> judge)
    : PathSearch<LateRun>(paths.Walker)
{
    public bool ReachedEvent { get; private set; }

    /// <param name="origin">The move that creates or calls the closure.</param>
    public LateRun? After(Move origin) => origin.To.State.IsOver ? null : From(origin.To)?.Before(origin);

    protected override IEnumerable<Move> MovesFrom(Point point) => paths.From(point, events);

    protected override bool Examine(Move move, out LateRun? finding)
    {
        finding = null;
        var state = move.To.State;
        if (state.IsOver || (move.Edge is { } edge && Lifetimes.Ends(variable, edge)))
        {
            return false;
        }

        if (move.Step is not { } step || events.BinarySearch(step.Position) < 0)
        {
            return true;
        }

        // If the closure cannot run after this event, it cannot after a later one. It can begin to run beside one, though.
        ReachedEvent = true;
        finding = judge(move.To) is { } witness ? new LateRun(step, state, witness) : null;
        return finding is null && paths.Iteration is not null;
    }

    protected override LateRun Before(LateRun finding, Move move) => finding.Before(move);
}
