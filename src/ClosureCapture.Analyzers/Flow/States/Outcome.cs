namespace ClosureCapture.Analyzers.Flow.States;

/// <summary>What a call does to the input that it is asked about.</summary>
[Flags]
internal enum Outcome
{
    None = 0,

    /// <summary>Starts the thread or task that it was given.</summary>
    Launches = 1 << 0,

    /// <summary>Waits for, or disposes, the handle that it was given.</summary>
    Ends = 1 << 1,

    /// <summary>Empties the holder that it was given.</summary>
    Releases = 1 << 2,

    /// <summary>Takes a delegate that it gets in some other way out of the holder that it was given.</summary>
    Unsubscribes = 1 << 3,

    /// <summary>Adds another to the collection or event that holds the closure.</summary>
    PilesUp = 1 << 4,

    /// <summary>See <see cref="History.Compared"/>.</summary>
    Compares = 1 << 5,

    /// <summary>Runs the delegate more than once, or arranges for that.</summary>
    Repeats = 1 << 6,

    /// <summary>Makes a new delegate that calls it.</summary>
    Wraps = 1 << 7,
}
