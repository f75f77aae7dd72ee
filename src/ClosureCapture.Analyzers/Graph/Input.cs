namespace ClosureCapture.Analyzers.Graph;

/// <summary>A value that the callee can see: its receiver, an argument, a captured variable or the static fields.</summary>
internal sealed record Input(Port Port, Place Place, IParameterSymbol? Parameter = null);
