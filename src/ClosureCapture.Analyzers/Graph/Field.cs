namespace ClosureCapture.Analyzers.Graph;

/// <summary>
/// A field, property or event as a segment of an <see cref="AccessPath"/>. It goes by name, so that a property and its backing field,
/// or a member as its own assembly and as another sees it, are one location.
/// </summary>
internal sealed class Field(string name, INamedTypeSymbol? owner, bool isStatic = false, bool isEvent = false) : IEquatable<Field>
{
    public string Name { get; } = SourceName(name);

    public INamedTypeSymbol? Owner => owner;

    public bool IsStatic => isStatic;

    public bool IsEvent => isEvent;

    /// <param name="member">A member, or a primary constructor's parameter.</param>
    public static Field Of(ISymbol member) =>
        new(((member as IFieldSymbol)?.CorrespondingTupleField ?? member).Name, member.ContainingType?.OriginalDefinition, member.IsStatic, member is IEventSymbol);

    /// <summary>An interface's member and its implementation are one location.</summary>
    public bool IsSameLocationAs(Field other) => Name == other.Name && isStatic == other.IsStatic && (!isStatic || owner.HasSameFullName(other.Owner));

    public bool Equals(Field? other) => other is not null && Name == other.Name && isEvent == other.IsEvent && owner.HasSameFullName(other.Owner);

    public override bool Equals(object? obj) => Equals(obj as Field);

    public override int GetHashCode() => Name.GetHashCode();

    public override string ToString() => Name;

    // <Title>k__BackingField, <title>P and Shop.IItem.Title.
    private static string SourceName(string name)
    {
        var end = name.StartsWith("<", StringComparison.Ordinal) && name.LastIndexOf('>') is > 1 and var close ? close : name.Length;
        var start = Math.Max(end == 0 ? 0 : name.LastIndexOf('.', end - 1) + 1, end == name.Length ? 0 : 1);
        return name.Substring(start, end - start);
    }
}
