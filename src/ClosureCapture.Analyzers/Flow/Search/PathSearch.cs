using ClosureCapture.Analyzers.Flow.Transfers;

namespace ClosureCapture.Analyzers.Flow.Search;

/// <summary>
/// A breadth-first search for the nearest finding. A point says nothing of which closure it is about, so what one search
/// learns serves the next: a thousand closures added to one list cost one walk to the place that runs them.
/// </summary>
internal abstract class PathSearch<TFinding>(Walker walker)
    where TFinding : class
{
    private readonly Dictionary<Point, TFinding?> known = [];

    protected Walker Walker => walker;

    /// <returns>Null if there is no finding, or if the budget is spent.</returns>
    public TFinding? From(Point start)
    {
        if (known.TryGetValue(start, out var finding))
        {
            return finding;
        }

        var worklist = new Worklist(start, walker.Budget);
        var arrivals = worklist.Starts.Distinct().ToDictionary(static point => point, static Arrival? (_) => null);
        while (worklist.Next() is { } point)
        {
            foreach (var move in MovesFrom(point))
            {
                var goesOn = Examine(move, out finding) && !known.TryGetValue(move.To, out finding);
                if (finding is not null)
                {
                    return Remember(point, Before(finding, move), arrivals);
                }

                if (goesOn && worklist.Add(move.To) is { } next && !arrivals.ContainsKey(next))
                {
                    arrivals.Add(next, new Arrival(point, move));
                }
            }
        }

        foreach (var point in arrivals.Keys)
        {
            known[point] = null;
        }

        return null;
    }

    protected abstract IEnumerable<Move> MovesFrom(Point point);

    /// <returns>Whether the path goes on.</returns>
    protected abstract bool Examine(Move move, out TFinding? finding);

    protected virtual TFinding Before(TFinding finding, Move move) => finding;

    private TFinding Remember(Point point, TFinding finding, Dictionary<Point, Arrival?> arrivals)
    {
        known[point] = finding;
        while (arrivals[point] is var (from, move))
        {
            known[point = from] = finding = Before(finding, move);
        }

        return finding;
    }

    private sealed record Arrival(Point From, Move Move);
}
