namespace ClosureCapture.Analyzers.Captures;

/// <summary>A place where a name is assigned, passed by reference or disposed.</summary>
/// <param name="At">The position of the code that does so.</param>
/// <param name="DoneBy">The position after which that code has had its effect.</param>
internal sealed record NameChange(string Name, int At, int DoneBy);
