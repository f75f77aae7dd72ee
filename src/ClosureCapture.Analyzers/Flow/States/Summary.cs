using ClosureCapture.Analyzers.Graph;

namespace ClosureCapture.Analyzers.Flow.States;

/// <summary>A hold as the caller sees it.</summary>
internal sealed record PortHold(Port Port, Shape Shape);

/// <summary>Where an answer about a call came from.</summary>
internal enum Provenance
{
    Settings,
    Body,
    Catalogue,
    Convention,
}

/// <summary>What a call may do with one input that has a given shape, in terms of the callee's ports.</summary>
/// <param name="Runs">How sure it is that the call runs the closure.</param>
/// <param name="Holds">Distinct, and nearly always few.</param>
internal sealed record Summary(Outcome Outcome, Certainty Runs, Escape Escape, ImmutableArray<PortHold> Holds, Provenance Provenance = Provenance.Body)
{
    public static readonly Summary Nothing = new(Outcome.None, Certainty.None, Escape.None, ImmutableArray<PortHold>.Empty);

    public static readonly Summary RunsAtOnce = Nothing.Running();

    /// <summary>A call that is past a limit may have kept the closure, or let it go, so no warning can rest on this input.</summary>
    public static readonly Summary Unchecked = Nothing.With(new Escape(Kept: Certainty.Unchecked));

    public bool IsUnchecked => Escape.Kept == Certainty.Unchecked;

    /// <summary>Whether the closure outlives the call other than through the result.</summary>
    public bool Keeps => Escape != Escape.None || Holds.Any(static hold => hold.Port != Port.Result && hold.Shape.CanRun);

    /// <summary>How sure it is that the closure can run after the call, by whatever way.</summary>
    public Certainty Outlives => Holds.Where(static hold => hold.Shape.CanRun).Aggregate(Escape.Certainty, static (best, hold) => best.AtLeast(hold.Shape.Certainty));

    /// <summary>The shape of a delegate that makes the call that this summarizes.</summary>
    public Shape AsDelegate()
    {
        var returned = Holds.Where(static hold => hold.Port == Port.Result).Select(static hold => hold.Shape).ToList();
        var stored = Holds.Where(static hold => hold.Port != Port.Result && hold.Shape.CanRun && hold.Shape.Certainty.IsEvidence()).ToList();
        var shape = Shape.Of(Role.Delegate, returned switch
        {
            _ when returned.Exists(static shape => shape.Role is Role.Handle or Role.OuterHandle or Role.Signal) => Continuation.Task,
            _ when Escape.Certainty.IsEvidence() || stored.Count > 0 => Continuation.Detached,
            _ when returned.Exists(static shape => shape.IsLazy) => Continuation.Sequence,
            _ when returned.Exists(static shape => shape.IsDelegate) => Continuation.Delegate,
            _ => returned.Exists(static shape => shape.IsContainer) ? Continuation.Object : Continuation.None,
        });
        var deposits = shape.Continuation == Continuation.Detached && !Escape.Certainty.IsEvidence() && stored.TrueForAll(static hold => hold.Port.Kind == PortKind.Parameter);
        return deposits ? shape with { Deposit = stored[0] with { Shape = stored[0].Shape with { Deposit = null } } } : shape;
    }

    public bool Has(Outcome any) => (Outcome & any) != 0;

    public Summary With(Outcome outcome) => (Outcome | outcome) == Outcome ? this : this with { Outcome = Outcome | outcome };

    public Summary Without(Outcome outcome) => this with { Outcome = Outcome & ~outcome };

    public Summary With(Escape escape) => escape == Escape.None ? this : this with { Escape = Escape.Union(escape) };

    public Summary With(Port port, Shape? shape) => shape is null ? this : With(new PortHold(port, shape));

    public Summary Running(Certainty certainty = Certainty.Known) => certainty <= Runs ? this : this with { Runs = certainty };

    /// <summary>The same, with nothing in it surer than the limit.</summary>
    public Summary AtMost(Certainty limit) => OutlivingAtMost(limit) with { Runs = Runs.AtMost(limit) };

    public Summary OutlivingAtMost(Certainty limit) => Limit(limit, includesResult: true);

    public Summary KeptAtMost(Certainty limit) => Limit(limit, includesResult: false);

    /// <summary>The same, but that the closure outlives the call is in doubt wherever it is only presumed.</summary>
    public Summary WithoutPresumptions()
    {
        static Certainty Doubted(Certainty certainty) => certainty == Certainty.Presumed ? Certainty.Possible : certainty;
        return Holds.Aggregate(
            this with { Escape = new(Doubted(Escape.Running), Doubted(Escape.Continuing), Doubted(Escape.Kept)), Holds = Nothing.Holds },
            static (sum, hold) => sum.With(hold.Port, hold.Shape with { Certainty = Doubted(hold.Shape.Certainty) }));
    }

    public Summary Union(Summary other) => other.Holds.Aggregate(With(other.Outcome).Running(other.Runs).With(other.Escape), static (sum, hold) => sum.With(hold));

    public bool Covers(Summary other) =>
        Union(other) is var union && (union.Outcome, union.Runs, union.Escape, union.Holds.Length) == (Outcome, Runs, Escape, Holds.Length);

    private Summary Limit(Certainty limit, bool includesResult) => limit == Certainty.Known ? this : Holds.Aggregate(
        this with { Escape = Escape.AtMost(limit), Holds = Nothing.Holds },
        (sum, hold) => sum.With(hold.Port, hold.Shape.CanRun && (includesResult || hold.Port != Port.Result) ? hold.Shape.AtMost(limit) : hold.Shape));

    private Summary With(PortHold hold) => Holds.Contains(hold) ? this : this with { Holds = Holds.Add(hold) };
}
