namespace ClosureCapture.Analyzers.Confinement;

/// <summary>A closure's carrier goes to a method of this compilation.</summary>
/// <param name="Depth">How many such calls in a row have passed it on, this one included.</param>
internal sealed record Handover(IParameterSymbol Parameter, Carrier Carrier, int Depth)
{
    // The generated equality would have each new compiler process build a comparer for the enum.
    public bool Equals(Handover? other) =>
        other is not null && Carrier == other.Carrier && Depth == other.Depth && Parameter.IsSameAs(other.Parameter);

    public override int GetHashCode() => (SymbolEqualityComparer.Default.GetHashCode(Parameter) * 31) + Depth;
}
