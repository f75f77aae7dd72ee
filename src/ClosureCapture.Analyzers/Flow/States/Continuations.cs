namespace ClosureCapture.Analyzers.Flow.States;

/// <summary>What becomes of a closure's <see cref="Continuation"/> when the closure is run.</summary>
internal static class Continuations
{
    /// <summary>The shape of the value that the run returns.</summary>
    public static Shape? Left(this Continuation continuation) => continuation switch
    {
        Continuation.Task => Shape.Of(Role.Handle),
        Continuation.Sequence => Shape.Of(Role.Lazy),
        Continuation.Delegate => Shape.Of(Role.Delegate),
        Continuation.Object => Shape.Of(Role.Delegate).Contained,
        _ => null,
    };

    /// <summary>The shape of a value of the given type that is, or collects, what the runs returned.</summary>
    public static Shape? LeftIn(this Continuation continuation, ITypeSymbol? type) =>
        Left(continuation) is { } left && (continuation == Continuation.Object ? type.CanContainClosure() : type.HasPart(left.Fits)) ? left.Extract(type) : null;
}
