using ClosureCapture.Analyzers.Flow.Transfers;
using ClosureCapture.Analyzers.Graph;

namespace ClosureCapture.Analyzers.Flow.Search;

/// <summary>Looks for a path to one of a variable's writes that passes none of the others.</summary>
internal sealed class ValueSearch(Walker walker, Slot variable, List<int> writes, Step goal) : PathSearch<Step>(walker)
{
    protected override IEnumerable<Move> MovesFrom(Point point) => Walker.SharedMovesFrom(point, writes);

    protected override bool Examine(Move move, out Step? finding)
    {
        finding = move.Step == goal ? goal : null;
        return move.Edge is { } edge ? !Lifetimes.Ends(variable, edge) : move.Step is { } step && writes.BinarySearch(step.Position) < 0;
    }
}
