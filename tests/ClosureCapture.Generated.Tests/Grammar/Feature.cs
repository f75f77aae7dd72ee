namespace ClosureCapture.Generated.Tests.Grammar;

/// <summary>What a sample has beyond one local in a plain loop. Disagreements are grouped by these, and a run can leave some out.</summary>
[Flags]
internal enum Feature
{
    None = 0,
    AssignedBelow = 1,
    SecondVariable = 2,
    Equality = 4,
    Member = 8,
    Callback = 16,
    Recursion = 32,
    DelegateWrite = 64,
}
