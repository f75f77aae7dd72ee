namespace ClosureCapture.Analyzers.Flow.Holding;

[Flags]
internal enum Outcome
{
    None = 0,
    Runs = 1 << 0,

    /// <summary>Starts the thread or task that it was given.</summary>
    Launches = 1 << 1,

    /// <summary>Waits for, or disposes, the handle that it was given.</summary>
    Ends = 1 << 2,

    /// <summary>Empties the holder that it was given.</summary>
    Releases = 1 << 3,

    /// <summary>See <see cref="Change.PiledUp"/>.</summary>
    PilesUp = 1 << 4,

    /// <summary>With <see cref="Runs"/>: the only sign of a run is some library call on an object that holds the closure.</summary>
    IsGuess = 1 << 5,
}
