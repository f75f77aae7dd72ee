namespace ClosureCapture.Analyzers.Confinement;

/// <summary>The kinds of value that a <see cref="Trail"/> can follow.</summary>
internal enum Carrier
{
    Delegate,

    /// <summary>A call of it is over only when its task has been awaited.</summary>
    AsyncDelegate,

    /// <summary>A lazy sequence, or its enumerator.</summary>
    Sequence,
}
