namespace ClosureCapture.Analyzers.Flow.States;

/// <summary>What a value is to the closure that is being followed.</summary>
internal enum Role
{
    /// <summary>Invoking it runs the closure.</summary>
    Delegate,

    /// <summary>Enumerating or using it runs the closure.</summary>
    Lazy,

    /// <summary>A thread or task that will run the closure once it is started.</summary>
    Unstarted,

    /// <summary>A task, thread or timer: the closure is running until it ends.</summary>
    Handle,

    /// <summary>A task whose result is the <see cref="Handle"/>.</summary>
    OuterHandle,

    /// <summary>Disposing it takes the closure from whatever keeps it.</summary>
    Registration,

    /// <summary>A wait on it ends when the closure has done its reading.</summary>
    Signal,

    /// <summary>The answer of a <c>TryAdd</c>, a <c>TryDequeue</c> or the like, which is true on any path where the closure was put in or taken out.</summary>
    Success,
}
