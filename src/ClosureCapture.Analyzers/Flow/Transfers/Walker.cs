using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Graph;

namespace ClosureCapture.Analyzers.Flow.Transfers;

/// <summary>
/// Follows a closure along every path separately, so that "waited for on one branch only" needs no special case.
/// It skips the steps that name nothing that holds the closure, which keeps long methods cheap.
/// </summary>
internal sealed class Walker(FunctionGraph graph, ICallees callees, Budget budget)
{
    private readonly Dictionary<Point, List<Move>> sharedMoves = [];

    public FunctionGraph Graph => graph;

    public Transfer Transfer { get; } = new(graph, callees, budget);

    public Signals Signals { get; } = new(graph, callees.Traits);

    public Budget Budget => budget;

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
        var position = point.State.Holds.Aggregate(
            Math.Min(Next(stops, point), Next(graph.Steps.Conditions, point)), (first, hold) => Math.Min(first, Next(hold.Slot.Mentions, point)));

        // The branch is applied with the edges, while the place that it tests is still alive.
        return (position < point.Node.End ? graph.Steps[position] : null) switch
        {
            null or BranchStep => AlongEdges(point),
            ConditionStep update => Over(update, point),
            var step => [Over(step, point)],
        };
    }

    /// <summary>Drops the holds and facts that no later step can see, so that paths that differ only in those meet again.</summary>
    public Point Settle(Node node, int position, Transition transition, Facts facts)
    {
        // A finally block can lead back to earlier steps.
        bool IsDead(Slot slot) => (slot.IsTemporary || node.AfterFinally is null) && graph.Lifetimes.IsDead(slot, position);
        static bool IsOutside(Hold hold) => hold.Slot.Port == Port.Outside;

        transition.Remove(hold => IsDead(hold.Slot));
        if (transition.Has(IsOutside) && !transition.Has(static hold => !IsOutside(hold) && !hold.Shape.IsDirect && hold.Shape.CanRun))
        {
            // The last name for the object that holds the closure is gone, and with it the means to take the closure out.
            foreach (var hold in transition.Holds.Where(static hold => IsOutside(hold) && hold.Shape.CanRun))
            {
                transition.Escape = transition.Escape.Union(new Escape(Kept: hold.Shape.Certainty));
            }

            transition.Remove(IsOutside);
        }

        return new Point(node, position, transition.ToState(), facts.Where(condition => !IsDead(condition)));
    }

    private Move Over(Step step, Point point)
    {
        var transition = new Transition(point.State);
        Transfer.Apply(step, transition);
        return new Move(Settle(point.Node, step.Position + 1, transition, point.Facts), step, null, transition);
    }

    // A test that is kept in a variable splits the path as it would in an if.
    private IEnumerable<Move> Over(ConditionStep update, Point point)
    {
        var splits = update.WhenTrue is { } guard && (guard.Fact is not null || point.State.Holds.Any(hold => hold.Slot == guard.Test?.Subject.Root));
        foreach (var value in splits ? [true, false] : new[] { update.Constant })
        {
            var transition = new Transition(point.State);
            if (GuardTransfer.Assume(splits ? update.WhenTrue!.When(value == true) : null, transition, point.Facts) is { } facts)
            {
                yield return new Move(Settle(point.Node, update.Position + 1, transition, facts.With(update.Condition, value)), update, null, transition);
            }
        }
    }

    private IEnumerable<Move> AlongEdges(Point point)
    {
        // A loop is taken to run at least once, unless the path shows otherwise: one that joins a list of threads does, if the list holds ours.
        foreach (var edge in graph.Nodes.EdgesOf(point.Node).Where(edge => !edge.SkipsLoop || (edge.Guard?.Fact is var (test, value) && point.Facts[test] == value)))
        {
            var transition = new Transition(point.State);
            if (!(edge.IsExceptional && HasJustHandedOver(point)) && GuardTransfer.Assume(edge.Guard, transition, point.Facts) is { } facts)
            {
                transition.Remove(hold => hold.Slot.IsTemporary ? graph.Lifetimes.IsDead(hold.Slot, point.Node.End) : Lifetimes.Ends(hold.Slot, edge));
                facts = point.Node.IsFirstPass ? point.Facts : facts;
                facts = edge.IsBackward ? facts.Where(static condition => !condition.IsVolatile) : facts;
                yield return new Move(Settle(edge.Target, edge.Target.Start, transition, facts), null, edge, transition);
            }
        }
    }

    // The call that took the closure has returned, and nothing is left in the try block that could throw.
    private bool HasJustHandedOver(Point point) =>
        !point.State.Has(History.HasRun) && point.Node.Block.Branches.TrueForAll(static branch => branch.Kind == BranchKind.Jump)
        && Enumerable.Range(point.Node.Start, point.Node.End - point.Node.Start).Select(position => graph.Steps[position])
            .LastOrDefault(static step => step is CallStep or AwaitStep) is CallStep last
        && last.Position < point.Position && last.Inputs.Exists(static input => input.Parameter is not null && input.Place.Type.IsInvocable());

    private static int Next(List<int>? positions, Point point) => positions?.FirstFrom(point.Position) ?? int.MaxValue;
}
