using ClosureCapture.Analyzers.Calls;
using ClosureCapture.Analyzers.Flow.Graph;

namespace ClosureCapture.Analyzers.Flow.Holding;

/// <summary>A hold as the caller sees it.</summary>
internal sealed record PortHold(Port Port, Shape Shape);

/// <summary>What a call may do with one input that has a given shape, in terms of the callee's ports.</summary>
/// <param name="Holds">Distinct, and nearly always few.</param>
internal sealed record Summary(Outcome Outcome, Status Status, ImmutableArray<PortHold> Holds)
{
    public static readonly Summary Nothing = new(Outcome.None, Status.None, ImmutableArray<PortHold>.Empty);

    /// <summary>A call that is past a limit may have kept the closure, or let it go, so no warning can rest on this input.</summary>
    public static readonly Summary Unchecked = Nothing.With(Status.Unchecked);

    /// <summary>Whether the closure outlives the call other than through the result.</summary>
    public bool Keeps => Status != Status.None || Holds.Any(static hold => hold.Port != Port.Result && hold.Shape.CanRun);

    /// <summary>The shape of a delegate that makes the call that this summarizes.</summary>
    public Shape AsDelegate()
    {
        var returned = Holds.Where(static hold => hold.Port == Port.Result).Select(static hold => hold.Shape).ToList();
        return Shape.Of(Role.Delegate, returned switch
        {
            _ when returned.Exists(static shape => shape.Role is Role.Handle or Role.OuterHandle or Role.Signal) => Tail.Task,
            _ when (this with { Status = Status & ~Status.Doubtful }).Keeps => Tail.Detached,
            _ when returned.Exists(static shape => shape.Cargo == Cargo.Lazy) => Tail.Sequence,
            _ when returned.Exists(static shape => shape.Cargo == Cargo.Delegate) => Tail.Delegate,
            _ => returned.Exists(static shape => shape.Cargo == Cargo.Container) ? Tail.Object : Tail.None,
        });
    }

    public bool Has(Outcome any) => (Outcome & any) != 0;

    public bool Has(Status any) => (Status & any) != 0;

    public Summary With(Outcome outcome) => this with { Outcome = Outcome | outcome };

    public Summary With(Status status) => this with { Status = Status | status };

    public Summary With(Port port, Shape? shape) => shape is null ? this : With(new PortHold(port, shape));

    public Summary Union(Summary other)
    {
        var union = new Summary(Outcome | other.Outcome, Status | other.Status, Holds);
        foreach (var hold in other.Holds)
        {
            union = union.With(hold);
        }

        return union;
    }

    public bool Covers(Summary other) =>
        (other.Outcome & ~Outcome) == 0 && (other.Status & ~Status) == 0 && Union(other).Holds.Length == Holds.Length;

    private Summary With(PortHold hold) => Holds.Contains(hold) ? this : this with { Holds = Holds.Add(hold) };
}
