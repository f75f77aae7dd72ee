using ClosureCapture.Analyzers.Graph;

namespace ClosureCapture.Analyzers.Flow.States;

/// <summary>What one path has shown about the function's conditions.</summary>
internal sealed class Facts : IEquatable<Facts>
{
    public static readonly Facts None = new([]);

    // In the order of their conditions' ids.
    private readonly Fact[] facts;
    private readonly int hash;

    private Facts(Fact[] facts)
    {
        this.facts = facts;
        hash = facts.Aggregate(0, static (sum, fact) => (sum * 31) + (fact.Condition.Id * 2) + (fact.Value ? 1 : 0));
    }

    /// <summary>If these are only what several paths have in common, the facts of each: a walk starts from all of them.</summary>
    public IReadOnlyList<Facts> Cases { get; private init; } = [];

    public bool? this[Slot condition] => IndexOf(condition) is >= 0 and var index ? facts[index].Value : null;

    public static Facts AnyOf(IReadOnlyList<Facts> cases) =>
        cases.Count == 1 ? cases[0] : new Facts(cases.Aggregate(static (common, one) => common.Intersect(one)).facts) { Cases = cases };

    /// <param name="value">Null forgets the condition.</param>
    public Facts With(Slot condition, bool? value)
    {
        if (this[condition] == value)
        {
            return this;
        }

        var others = Where(other => other != condition);
        var index = ~others.IndexOf(condition);
        return value is { } known ? new([.. others.facts.Take(index), new Fact(condition, known), .. others.facts.Skip(index)]) : others;
    }

    public Facts Where(Func<Slot, bool> keeps) => Filter(fact => keeps(fact.Condition));

    public Facts Intersect(Facts other) => Filter(other.Contains);

    public bool IsSubsetOf(Facts other) => facts.Length <= other.facts.Length && Array.TrueForAll(facts, other.Contains);

    public bool Equals(Facts? other) => other == this
        || (other is not null && hash == other.hash && facts.Length == other.facts.Length && IsSubsetOf(other) && Cases.SequenceEqual(other.Cases));

    public override bool Equals(object? obj) => Equals(obj as Facts);

    public override int GetHashCode() => hash;

    private bool Contains(Fact fact) => this[fact.Condition] == fact.Value;

    private Facts Filter(Predicate<Fact> keeps) => Array.TrueForAll(facts, keeps) ? this : new(Array.FindAll(facts, keeps));

    /// <returns>As <see cref="Array.BinarySearch(Array, object)"/> does.</returns>
    private int IndexOf(Slot condition)
    {
        var (low, high) = (0, facts.Length);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = facts[middle].Condition.Id < condition.Id ? (middle + 1, high) : (low, middle);
        }

        return low < facts.Length && facts[low].Condition == condition ? low : ~low;
    }
}
