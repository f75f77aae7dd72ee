namespace ClosureCapture.Analyzers.Flow.Search;

/// <summary>The evidence that a closure can run after an event.</summary>
internal enum Evidence
{
    /// <summary>A later step runs it.</summary>
    Run,

    /// <summary>It is running beside the function.</summary>
    Running,

    /// <summary>The part after its first <c>await</c> is.</summary>
    Continuing,

    /// <summary>It is kept where other code will find it.</summary>
    Kept,

    /// <summary>The function returns it.</summary>
    Returned,
}
