namespace ClosureCapture.Analyzers.Confinement;

/// <summary>A closure's carrier goes to a method of this compilation.</summary>
/// <param name="Depth">How many such calls in a row have passed it on, this one included.</param>
internal sealed record Handover(IParameterSymbol Parameter, Carrier Carrier, int Depth);
