namespace ClosureCapture.Analyzers.Flow.States;

/// <summary>How much a step explains why the closure outlives it. Messages name the step that explains most.</summary>
internal enum Retention
{
    None,
    Assigned,
    Deferred,
    Stored,
    Escaped,
}
