using ClosureCapture.Analyzers.Flow.States;

namespace ClosureCapture.Analyzers.Callees.Effects;

/// <summary>How the value that a method is given relates to the closure.</summary>
internal enum ValueKind
{
    /// <summary>It is the closure, or a delegate or expression that calls it.</summary>
    Delegate,

    /// <summary>It runs the closure when it is enumerated or used.</summary>
    Lazy,

    /// <summary>It is a collection or object with one of those inside.</summary>
    Container,

    /// <summary>It is, or contains, the task, thread or registration that runs the closure.</summary>
    Handle,

    /// <summary>It can be waited on to learn that the closure is done.</summary>
    Signal,
}

internal static class ValueKinds
{
    public static ValueKind Of(Shape shape) => shape switch
    {
        { IsContainer: true } => ValueKind.Container,
        { IsDelegate: true } => ValueKind.Delegate,
        { IsLazy: true } => ValueKind.Lazy,
        { Role: Role.Signal } => ValueKind.Signal,
        _ => ValueKind.Handle,
    };
}
