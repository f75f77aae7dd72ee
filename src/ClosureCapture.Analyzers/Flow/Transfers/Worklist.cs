using ClosureCapture.Analyzers.Flow.States;

namespace ClosureCapture.Analyzers.Flow.Transfers;

/// <summary>
/// The points that a walk has yet to visit, the nearest first. Paths that differ in their states are never merged. Those that differ
/// only in their facts are, once there are several, so a condition that does not bear on the closure costs next to nothing.
/// </summary>
internal sealed class Worklist
{
    private const int MostFactSets = 4;
    private const int MostMerges = 8;

    private readonly Dictionary<Point, Visits> visited = [];
    private readonly Queue<(Point Point, Visits Visits)> pending = new();
    private readonly Budget budget;

    public Worklist(Point start, Budget budget)
    {
        this.budget = budget;
        Starts = [.. start.Facts.Cases.DefaultIfEmpty(start.Facts).Select(facts => Add(start with { Facts = facts })).OfType<Point>()];
    }

    public IReadOnlyList<Point> Starts { get; }

    /// <returns>The point that will be visited for the given one; null if an earlier one covers it.</returns>
    public Point? Add(Point point)
    {
        var key = point with { Facts = Facts.None };
        if (!visited.TryGetValue(key, out var visits))
        {
            // Each holder adds to what the moves from a point cost.
            budget.Spend(1 + point.State.Holds.Length);
            visited.Add(key, visits = new Visits());
        }

        if (visits.FactSets.Exists(earlier => earlier.IsSubsetOf(point.Facts)))
        {
            return null;
        }

        if (visits.FactSets.Count == MostFactSets)
        {
            point = ++visits.Merges == MostMerges ? key : point with { Facts = visits.FactSets.Aggregate(point.Facts, static (common, facts) => common.Intersect(facts)) };
            visits.FactSets.Clear();
        }

        visits.FactSets.Add(point.Facts);
        pending.Enqueue((point, visits));
        return point;
    }

    /// <returns>Null if no point is left, or if the budget is spent.</returns>
    public Point? Next()
    {
        while (pending.Count > 0 && budget.Spend(0))
        {
            if (pending.Dequeue() is var (point, visits) && visits.FactSets.Contains(point.Facts))
            {
                return point;
            }
        }

        return null;
    }

    private sealed class Visits
    {
        public List<Facts> FactSets { get; } = [];

        public int Merges { get; set; }
    }
}
