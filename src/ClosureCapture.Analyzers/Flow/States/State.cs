namespace ClosureCapture.Analyzers.Flow.States;

/// <summary>Everything that one path has done with one instance of a closure.</summary>
internal sealed class State : IEquatable<State>
{
    public static readonly State Empty = new(ImmutableArray<Hold>.Empty);

    private readonly int hash;

    /// <param name="holds">Distinct, in any order.</param>
    public State(ImmutableArray<Hold> holds, Escape escape = default, History history = History.None)
    {
        Holds = holds;
        Escape = escape;
        History = history;
        hash = holds.Aggregate(escape.GetHashCode() + (int)history, static (sum, hold) => sum + (((hold.Slot.Id * 397) ^ hold.Shape.GetHashCode()) * 31));
    }

    public ImmutableArray<Hold> Holds { get; }

    public Escape Escape { get; }

    public History History { get; }

    /// <summary>Whether the closure can never run again.</summary>
    public bool IsOver => Escape == Escape.None && !Holds.Any(static hold => hold.Shape.CanRun);

    public bool Has(History any) => (History & any) != 0;

    public bool Equals(State? other) =>
        other == this
        || (other is not null && hash == other.hash && Escape == other.Escape && History == other.History
            && Holds.Length == other.Holds.Length && Holds.All(other.Holds.Contains));

    public override bool Equals(object? obj) => Equals(obj as State);

    public override int GetHashCode() => hash;
}
