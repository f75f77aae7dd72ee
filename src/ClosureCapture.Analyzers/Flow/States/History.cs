namespace ClosureCapture.Analyzers.Flow.States;

/// <summary>What has happened to the closure earlier on a path.</summary>
[Flags]
internal enum History
{
    None = 0,

    HasRun = 1 << 0,

    /// <summary>The async function that is being summarized has returned to its caller.</summary>
    Suspended = 1 << 1,

    /// <summary>The closure has run, and the object that holds it has since had a say in whether it runs again.</summary>
    MayBeSpent = 1 << 2,

    /// <summary>Before anything kept it, the delegate was compared with others: removed, looked for, or put into a set.</summary>
    Compared = 1 << 3,

    /// <summary>The closure is an expression tree, and the path depends on what kind of node it has.</summary>
    Inspected = 1 << 4,

    /// <summary>The iteration that made the closure is over.</summary>
    Outlived = 1 << 5,
}
