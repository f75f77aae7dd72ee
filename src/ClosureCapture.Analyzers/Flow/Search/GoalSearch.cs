using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Flow.Transfers;

namespace ClosureCapture.Analyzers.Flow.Search;

/// <summary>Looks for a path from a closure's creation to a move that is of interest in itself, whatever comes after it.</summary>
/// <param name="stops">Ascending positions of the steps to look at even if they leave the closure alone.</param>
/// <param name="judge">Is given the state before the move.</param>
internal sealed class GoalSearch(Walker walker, List<int>? stops, Func<State, Move, LateRun?> judge) : PathSearch<LateRun>(walker)
{
    private State before = State.Empty;

    public LateRun? After(Move origin) => From(origin.To)?.Before(origin);

    protected override IEnumerable<Move> MovesFrom(Point point)
    {
        before = point.State;
        return Walker.SharedMovesFrom(point, stops);
    }

    protected override bool Examine(Move move, out LateRun? finding)
    {
        finding = judge(before, move);
        return finding is null && !move.To.State.IsOver;
    }

    protected override LateRun Before(LateRun finding, Move move) => finding.Before(move);
}
