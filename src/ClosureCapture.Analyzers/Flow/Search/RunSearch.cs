using ClosureCapture.Analyzers.Flow.Graph;
using ClosureCapture.Analyzers.Flow.Holding;

namespace ClosureCapture.Analyzers.Flow.Search;

/// <summary>Looks for evidence that a closure can run from a point on.</summary>
internal sealed class RunSearch(Walker walker, bool acceptsDoubt) : PathSearch<Witness>(walker)
{
    public Witness? At(Point point) => OfState(point.State, null) ?? (point.State.IsOver ? null : From(point));

    protected override IEnumerable<Move> MovesFrom(Point point) => Walker.SharedMovesFrom(point, null);

    protected override bool Examine(Move move, out Witness? finding)
    {
        var state = move.To.State;
        finding = move.Change switch
        {
            { Ran: true } => new Witness(Evidence.Run, move.Step, move.Change.IsRunGuessed),
            { PiledUp: true } => new Witness(Evidence.Kept, move.Step),
            _ => OfState(state, move.Step) ?? (move.To.Node.IsExit ? AtExit(state) : null),
        };
        return finding is null && !state.IsOver;
    }

    private Witness? OfState(State state, Step? step) => state switch
    {
        _ when state.Has(Status.Running) => new Witness(Evidence.Running, step),
        _ when state.Has(Status.Continuing) => new Witness(Evidence.Continuing, step),
        _ when state.Has(Status.Escaped) => new Witness(Evidence.Kept, step),
        _ when state.Has(Status.Unchecked) && acceptsDoubt => new Witness(Evidence.Unchecked, step),
        _ when state.Has(Status.InDoubt) && acceptsDoubt => new Witness(Evidence.Doubt, step),
        _ => null,
    };

    // A closure that has had its run and is merely left in a field is litter, not a pending call. An event is raised again.
    private static Witness? AtExit(State state)
    {
        if (state.Holds.Any(static hold => hold.Shape.CanRun && hold.Slot.Port == Port.Result))
        {
            return new Witness(Evidence.Returned);
        }

        var isPending = state.Holds.Any(hold => IsLeftForCaller(hold) && (!state.Has(Status.HasRun) || IsInEvent(hold.Shape.Path)));
        return isPending ? new Witness(Evidence.Kept) : null;
    }

    private static bool IsInEvent(AccessPath path) => path.Length > 1 && path[path.Length - 2] is IEventSymbol;

    private static bool IsLeftForCaller(Hold hold) => hold.Shape.CanRun && hold.Slot.Port is { } port
        && (port.Kind != PortKind.Parameter
            || hold.Slot.Symbol is IParameterSymbol { RefKind: RefKind.Ref or RefKind.Out }
            || (!hold.Shape.IsDirect && hold.Slot.Definitions.Count == 0));
}
