using ClosureCapture.Analyzers.Flow.Graph;

namespace ClosureCapture.Analyzers.Flow.Holding;

/// <summary>
/// Follows a closure along every path separately, so that "waited for on one branch only" needs no special case.
/// It skips the steps that name nothing that holds the closure, which keeps long methods cheap.
/// </summary>
internal sealed class Walker(FunctionGraph graph, ISummaries summaries, Budget budget)
{
    private readonly Dictionary<Point, List<Move>> sharedMoves = [];

    public FunctionGraph Graph => graph;

    public Transfer Transfer { get; } = new(graph, summaries, budget);

    public Budget Budget => budget;

    /// <summary>Pays for the moves from a point. Each holder adds to what they cost.</summary>
    public bool Afford(Point point) => budget.Spend(1 + point.State.Holds.Length);

    /// <summary>For searches, which leave the moves unchanged. Those for different variables pass the same points.</summary>
    public IEnumerable<Move> SharedMovesFrom(Point point, List<int>? stops)
    {
        if (Next(stops, point) < point.Node.End)
        {
            return MovesFrom(point, stops);
        }

        return sharedMoves.TryGetValue(point, out var moves) ? moves : sharedMoves[point] = [.. MovesFrom(point, null)];
    }

    /// <param name="stops">Positions, ascending, to stop at even if the step leaves the closure alone.</param>
    public IEnumerable<Move> MovesFrom(Point point, List<int>? stops)
    {
        var position = Math.Min(Next(stops, point), Next(graph.Steps.Flags, point));
        foreach (var hold in point.State.Holds)
        {
            position = Math.Min(position, Next(hold.Slot.Mentions, point));
        }

        // The branch is applied with the edges, while the place that it tests is still alive.
        if (position < point.Node.End && graph.Steps[position] is not BranchStep and var step)
        {
            var change = new Change(point.State);
            Transfer.Apply(step, change);
            yield return new Move(Settle(point.Node, position + 1, change), step, null, change);
            yield break;
        }

        foreach (var edge in graph.Nodes.EdgesOf(point.Node))
        {
            var change = new Change(point.State);
            if (edge.Guard is null || GuardTransfer.Assume(edge.Guard, change))
            {
                change.Remove(hold =>
                    hold.Slot.IsTemporary ? graph.Lifetimes.IsDead(hold.Slot, point.Node.End) : graph.Lifetimes.Ends(hold.Slot, edge));
                yield return new Move(Settle(edge.Target, edge.Target.Start, change), null, edge, change);
            }
        }
    }

    /// <summary>Drops the holds that no later step can see, so that paths that differ only in those meet again.</summary>
    public Point Settle(Node node, int position, Change change)
    {
        // A finally block can lead back to earlier steps.
        change.Remove(hold => (hold.Slot.IsTemporary || node.AfterFinally is null) && graph.Lifetimes.IsDead(hold.Slot, position));
        if (change.Has(static hold => hold.Slot.Port == Port.Outside && hold.Shape.CanRun)
            && !change.Has(static hold => hold.Slot.Port != Port.Outside && !hold.Shape.IsDirect && hold.Shape.CanRun))
        {
            // The last name for the object that holds the closure is gone, and with it the means to take the closure out.
            change.Remove(static hold => hold.Slot.Port == Port.Outside);
            change.Status |= Status.Escaped;
        }

        return new Point(node, position, change.ToState());
    }

    private static int Next(List<int>? positions, Point point) => positions?.FirstFrom(point.Position) ?? int.MaxValue;
}
