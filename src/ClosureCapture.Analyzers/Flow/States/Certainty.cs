namespace ClosureCapture.Analyzers.Flow.States;

/// <summary>
/// The one representation of doubt. An answer about a call has a certainty, whatever follows from the answer is no more certain,
/// and so a finding is as certain as the weakest link of its path.
/// </summary>
internal enum Certainty
{
    /// <summary>It is not so.</summary>
    None,

    /// <summary>Nothing says either way, or the bodies that a call can reach disagree.</summary>
    Possible,

    /// <summary>The analysis gave up at a limit.</summary>
    Unchecked,

    /// <summary>It rests on an object that holds the closure somewhere: a call on it presumably runs it, and a part of it presumably has it.</summary>
    Presumed,

    /// <summary>A name or a signature suggests it.</summary>
    Guessed,

    Known,
}

internal static class Certainties
{
    public static Certainty AtMost(this Certainty certainty, Certainty limit) => certainty < limit ? certainty : limit;

    public static Certainty AtLeast(this Certainty certainty, Certainty floor) => certainty > floor ? certainty : floor;

    /// <summary>Whether there is something to say, but too little to warn on.</summary>
    public static bool IsInDoubt(this Certainty certainty) => certainty is Certainty.Possible or Certainty.Unchecked;

    public static bool IsEvidence(this Certainty certainty) => certainty >= Certainty.Presumed;
}
