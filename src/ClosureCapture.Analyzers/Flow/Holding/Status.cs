namespace ClosureCapture.Analyzers.Flow.Holding;

[Flags]
internal enum Status
{
    None = 0,

    /// <summary>The closure runs, or is about to, beside this function.</summary>
    Running = 1 << 0,

    /// <summary>The closure was started at once, and only its <see cref="Tail"/> is still running.</summary>
    Continuing = 1 << 1,

    /// <summary>The closure is kept where this function cannot take it back.</summary>
    Escaped = 1 << 2,

    /// <summary>A method of which nothing is known may have kept the closure.</summary>
    InDoubt = 1 << 3,

    HasRun = 1 << 4,

    /// <summary>The async function that is being summarized has returned to its caller.</summary>
    Suspended = 1 << 5,

    /// <summary>As <see cref="InDoubt"/>, for a method that is past a limit of the analysis.</summary>
    Unchecked = 1 << 6,

    /// <summary>The closure has run, and the object that holds it has since had a say in whether it runs again.</summary>
    MayBeSpent = 1 << 7,

    Doubtful = InDoubt | Unchecked,
    Active = Running | Continuing,
    Loose = Active | Escaped | Doubtful,
}
