using ClosureCapture.Analyzers.Flow.Transfers;

namespace ClosureCapture.Analyzers.Flow.Search;

/// <summary>The paths that a search follows.</summary>
/// <param name="Reentry">If given, paths go on into the function's next run.</param>
/// <param name="Iteration">If given, only a run beyond or beside this iteration counts.</param>
internal sealed record Paths(Walker Walker, Reentry? Reentry = null, Iteration? Iteration = null)
{
    public IEnumerable<Move> From(Point point, List<int>? stops)
    {
        var moves = Reentry?.MovesFrom(point, stops) ?? Walker.SharedMovesFrom(point, stops);
        return Iteration is null ? moves : moves.Select(Iteration.Track);
    }
}
