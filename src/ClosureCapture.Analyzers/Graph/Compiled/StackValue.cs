namespace ClosureCapture.Analyzers.Graph.Compiled;

/// <summary>What is known of an entry on the evaluation stack. An address is described by what is at it.</summary>
internal sealed record StackValue(Place? Place = null, ITypeSymbol? Type = null)
{
    public static readonly StackValue Unknown = new();

    /// <summary>A null reference is 0.</summary>
    public int? Constant { get; init; }

    /// <summary>What holds if the value is not zero, where that is more than its place says.</summary>
    public Guard? Guard { get; init; }

    /// <summary>How the value follows from a parameter, if it does from nothing else.</summary>
    public Argument? Argument { get; init; }

    public bool IsAddress { get; init; }

    /// <summary>It is a state machine's state, or the builder of its task.</summary>
    public GeneratedField Role { get; init; }

    /// <summary>It is the result of a type test, and so may be null although its place holds the closure.</summary>
    public bool MayBeNull { get; init; }

    public bool IsCount { get; init; }

    /// <summary>It is a variable that is assigned more than once, such as an index.</summary>
    public bool IsCounter { get; init; }

    public bool IsThreshold { get; init; }

    /// <summary>The object whose member gave the value.</summary>
    public Slot? Owner { get; init; }

    /// <summary>The field of <c>this</c> that the value was read from.</summary>
    public string? OwnField { get; init; }

    /// <summary>For a parameter, that it is one.</summary>
    public bool IsArgument { get; init; }

    /// <summary>The table from which the value was picked, by a key that the caller has passed.</summary>
    public Place? PickedFrom { get; init; }

    /// <summary>The method that a function pointer refers to.</summary>
    public (IMethodSymbol Method, bool IsVirtual)? Function { get; init; }

    /// <summary>For a delegate that is another with a handler added or removed: those two.</summary>
    public (Place? Others, Place? Handler, bool Adds)? Combination { get; init; }

    /// <summary>What holds where a branch finds the value true, or not null.</summary>
    public Guard? Truth => Guard ?? Place switch
    {
        { Type.SpecialType: SpecialType.System_Boolean } => new Guard(new ValueTest(Place, TestKind.IsTrue), null),
        not null when !MayBeNull => new Guard(new ValueTest(Place, TestKind.IsNull, Outcome: false), null),
        _ => null,
    };

    public static StackValue Of(int constant) => new() { Constant = constant };

    public static StackValue At(Place? place, ITypeSymbol? type) => new(place is not null && Place.IsNeededFor(type) ? place with { Type = type } : null, type);

    public static Guard? NotEmpty(Place? collection) => collection is null ? null : new Guard(new ValueTest(collection, TestKind.IsEmpty, Outcome: false), null);
}
