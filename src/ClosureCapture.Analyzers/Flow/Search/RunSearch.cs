using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Flow.Transfers;
using ClosureCapture.Analyzers.Graph;

namespace ClosureCapture.Analyzers.Flow.Search;

/// <summary>Looks for evidence that a closure can run from a point on.</summary>
/// <param name="least">Evidence that is less certain is passed over.</param>
internal sealed class RunSearch(Paths paths, Certainty least) : PathSearch<Witness>(paths.Walker)
{
    public Witness? At(Point point) => Best(OfEscape(point.State.Escape, null)) ?? (point.State.IsOver ? null : From(point));

    /// <summary>A closure that has had its run and is merely left in a field is litter, not a pending call. An event is raised again.</summary>
    public static bool IsLeftForCaller(Hold hold, State atExit) => hold.Shape.CanRun
        && (hold.Slot.Port == Port.Result || (IsSeenByCaller(hold) && (!atExit.Has(History.HasRun) || hold.Shape.Path.IsInEvent)));

    protected override IEnumerable<Move> MovesFrom(Point point) => paths.From(point, null);

    protected override bool Examine(Move move, out Witness? finding)
    {
        var state = move.To.State;
        finding = paths.Iteration is not null && !state.Has(History.Outlived) ? null
            : Best([new Witness(Evidence.Run, move.Transition.Ran, move.Step), new Witness(Evidence.Kept, move.Transition.PiledUp, move.Step)])
                ?? Best(OfEscape(state.Escape, move.Step))
                ?? (move.To.Node.IsExit ? AtExit(state) : null);
        return finding is null && !state.IsOver;
    }

    private Witness? Best(IEnumerable<Witness> witnesses) => witnesses.FirstOrDefault(witness => witness.Certainty >= least);

    private static Witness[] OfEscape(Escape escape, Step? step) => escape == Escape.None
        ? []
        : [new(Evidence.Running, escape.Running, step), new(Evidence.Continuing, escape.Continuing, step), new(Evidence.Kept, escape.Kept, step)];

    private Witness? AtExit(State state)
    {
        var isFollowedOut = paths.Reentry?.HasReturnSites == true;
        var left = state.Holds.Where(hold => IsLeftForCaller(hold, state) && !(isFollowedOut && hold.Slot.Port?.Kind == PortKind.Captured))
            .Select(static hold => new Witness(hold.Slot.Port == Port.Result ? Evidence.Returned : Evidence.Kept, hold.Shape.Certainty));
        return Best(left.OrderByDescending(static witness => witness.Evidence)) ?? paths.Reentry?.AfterReturn(state, least);
    }

    private static bool IsSeenByCaller(Hold hold) => hold.Slot.Port is { } port
        && (port.Kind != PortKind.Parameter
            || hold.Slot.Symbol is IParameterSymbol { RefKind: RefKind.Ref or RefKind.Out }
            || (!hold.Shape.IsDirect && hold.Slot.Definitions.Count == 0));
}
