namespace ClosureCapture.Analyzers.Graph;

internal enum PortKind
{
    Receiver,
    Parameter,
    Result,

    /// <summary>A variable of an enclosing function.</summary>
    Captured,

    /// <summary>The owner of all static fields.</summary>
    Static,

    /// <summary>The owner of all objects that came from somewhere the analysis cannot see.</summary>
    Outside,
}

/// <summary>Storage that a function shares with its caller.</summary>
internal sealed record Port(PortKind Kind, int Ordinal = 0, ISymbol? Variable = null)
{
    public static readonly Port Receiver = new(PortKind.Receiver);
    public static readonly Port Result = new(PortKind.Result);
    public static readonly Port Static = new(PortKind.Static);
    public static readonly Port Outside = new(PortKind.Outside);

    public static Port Parameter(int ordinal) => new(PortKind.Parameter, ordinal);

    public static Port Captured(ISymbol variable) => new(PortKind.Captured, Variable: variable);

    public bool Equals(Port? other) => other is not null && Kind == other.Kind && Ordinal == other.Ordinal && Variable.IsSameAs(other.Variable);

    public override int GetHashCode() => (((Ordinal * 31) + (int)Kind) * 31) + SymbolEqualityComparer.Default.GetHashCode(Variable);
}
