namespace ClosureCapture.Analyzers.Graph;

/// <summary>A slot, or something inside it, seen as a value of the given type.</summary>
internal sealed record Place(Slot Root, AccessPath Path, ITypeSymbol? Type)
{
    public Place(Slot root, ITypeSymbol? type)
        : this(root, AccessPath.Empty, type)
    {
    }

    /// <summary>The place that a chain of single assignments has copied this one from, or else this one.</summary>
    public Place Original
    {
        get
        {
            var (place, position) = (this, int.MaxValue);
            while (place.Definition is AssignStep { Source: { } source } copy && copy.Position < position)
            {
                (place, position) = (source, copy.Position);
            }

            return place;
        }
    }

    /// <summary>The one step that gives a local or a temporary its value.</summary>
    public Step? Definition => Path.IsEmpty && Root is { Port: null, Definitions.Count: 1 } ? Root.Definitions[0] : null;

    /// <summary>Booleans hold no closure, but the answer of a timed wait stands for what was waited on.</summary>
    public static bool IsNeededFor(ITypeSymbol? type) => !type.IsPlainData() || type?.SpecialType == SpecialType.System_Boolean;

    public Place Inside(object segment, ITypeSymbol? type) => new(Root, Path.Append(segment), type);

    public Place Inside(AccessPath path) => this with { Path = Path.Concat(path) };
}
