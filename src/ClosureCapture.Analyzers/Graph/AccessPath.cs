namespace ClosureCapture.Analyzers.Graph;

/// <summary>
/// The way from a variable to something inside it. A segment is a <see cref="Field"/>, a constant index, or <see cref="Any"/>,
/// which stands for any element at any depth and so is always last. Paths are bounded, which keeps the analysis finite.
/// </summary>
internal sealed class AccessPath : IEquatable<AccessPath>
{
    public static readonly object Any = new();
    public static readonly AccessPath Empty = new([]);
    public static readonly AccessPath Anywhere = new([Any]);

    private const int LongestExact = 3;
    private readonly object[] segments;

    private AccessPath(object[] segments) => this.segments = segments;

    public int Length => segments.Length;

    public bool IsEmpty => segments.Length == 0;

    /// <summary>Whether the path names one location, so that a store there replaces what it held.</summary>
    public bool IsExact => IsEmpty || segments[segments.Length - 1] != Any;

    /// <summary>Whether the path ends among the handlers of an event.</summary>
    public bool IsInEvent => Length > 1 && segments[Length - 2] is Field { IsEvent: true };

    public object this[int index] => segments[index];

    public AccessPath Append(object segment) => IsExact ? new([.. segments, Length == LongestExact ? Any : segment]) : this;

    public AccessPath Concat(AccessPath rest) => IsEmpty ? rest : rest.segments.Aggregate(this, static (path, segment) => path.Append(segment));

    public AccessPath Skip(int count) => count == 0 ? this : new([.. segments.Skip(count)]);

    public AccessPath Take(int count) => count >= Length ? this : new([.. segments.Take(count)]);

    public bool StartsWith(AccessPath prefix) => SharedLength(prefix) == prefix.Length;

    public int SharedLength(AccessPath other)
    {
        var shared = 0;
        while (shared < Length && shared < other.Length && IsSame(segments[shared], other.segments[shared]))
        {
            shared++;
        }

        return shared;
    }

    public bool Equals(AccessPath? other) => other is not null && (other == this || segments.SequenceEqual(other.segments));

    public override bool Equals(object? obj) => Equals(obj as AccessPath);

    public override int GetHashCode() => IsEmpty ? 0 : (segments[0].GetHashCode() * 31) + Length;

    public override string ToString() => string.Concat(segments.Select(static segment => segment == Any ? "[*]" : $".{segment}"));

    private static bool IsSame(object left, object right) => left is Field member && right is Field other ? member.IsSameLocationAs(other) : left.Equals(right);
}
