namespace ClosureCapture.Analyzers.Flow.States;

/// <summary>The part of the closure's reading that is still to come when a call of it returns.</summary>
internal enum Continuation
{
    None,

    /// <summary>It goes on until the returned task completes.</summary>
    Task,

    /// <summary>It goes on, and nothing stands for it: <c>async void</c>.</summary>
    Detached,

    /// <summary>The returned lazy sequence does it.</summary>
    Sequence,

    /// <summary>The returned delegate does it.</summary>
    Delegate,

    /// <summary>Something inside the returned object does it.</summary>
    Object,

    /// <summary>A lambda nested in this expression tree does it, and a library may take that out and keep it.</summary>
    NestedLambda,
}
