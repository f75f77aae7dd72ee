using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Flow.Transfers;
using ClosureCapture.Analyzers.Graph;

namespace ClosureCapture.Analyzers.Flow.Search;

/// <summary>Looks for evidence that a closure can run from a point on.</summary>
/// <param name="least">Evidence that is less certain is passed over.</param>
internal sealed class RunSearch(Walker walker, Certainty least) : PathSearch<Witness>(walker)
{
    public Witness? At(Point point) => Best(OfEscape(point.State.Escape, null)) ?? (point.State.IsOver ? null : From(point));

    protected override IEnumerable<Move> MovesFrom(Point point) => Walker.SharedMovesFrom(point, null);

    protected override bool Examine(Move move, out Witness? finding)
    {
        var state = move.To.State;
        finding = Best([new Witness(Evidence.Run, move.Transition.Ran, move.Step), new Witness(Evidence.Kept, move.Transition.PiledUp, move.Step)])
            ?? Best(OfEscape(state.Escape, move.Step))
            ?? (move.To.Node.IsExit ? Best(AtExit(state)) : null);
        return finding is null && !state.IsOver;
    }

    private Witness? Best(IEnumerable<Witness> witnesses) => witnesses.FirstOrDefault(witness => witness.Certainty >= least);

    private static Witness[] OfEscape(Escape escape, Step? step) => escape == Escape.None
        ? []
        : [new(Evidence.Running, escape.Running, step), new(Evidence.Continuing, escape.Continuing, step), new(Evidence.Kept, escape.Kept, step)];

    // A closure that has had its run and is merely left in a field is litter, not a pending call. An event is raised again.
    private static IEnumerable<Witness> AtExit(State state) =>
        state.Holds.Where(static hold => hold.Shape.CanRun && hold.Slot.Port == Port.Result)
            .Select(static hold => new Witness(Evidence.Returned, hold.Shape.Certainty))
            .Concat(state.Holds.Where(hold => IsLeftForCaller(hold) && (!state.Has(History.HasRun) || IsInEvent(hold.Shape.Path)))
                .Select(static hold => new Witness(Evidence.Kept, hold.Shape.Certainty)));

    private static bool IsInEvent(AccessPath path) => path.Length > 1 && path[path.Length - 2] is Field { IsEvent: true };

    private static bool IsLeftForCaller(Hold hold) => hold.Shape.CanRun && hold.Slot.Port is { } port
        && (port.Kind != PortKind.Parameter
            || hold.Slot.Symbol is IParameterSymbol { RefKind: RefKind.Ref or RefKind.Out }
            || (!hold.Shape.IsDirect && hold.Slot.Definitions.Count == 0));
}
