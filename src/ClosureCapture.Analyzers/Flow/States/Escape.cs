namespace ClosureCapture.Analyzers.Flow.States;

/// <summary>The ways in which a closure is out of the function's hands, and how sure each is.</summary>
/// <param name="Running">It runs, or is about to, beside the function.</param>
/// <param name="Continuing">It was started at once, and only its <see cref="Continuation"/> is still running.</param>
/// <param name="Kept">It is kept where the function cannot take it back.</param>
internal readonly record struct Escape(Certainty Running = Certainty.None, Certainty Continuing = Certainty.None, Certainty Kept = Certainty.None)
{
    public static readonly Escape None;
    public static readonly Escape IsRunning = new(Running: Certainty.Known);
    public static readonly Escape IsContinuing = new(Continuing: Certainty.Known);
    public static readonly Escape IsKept = new(Kept: Certainty.Known);
    public static readonly Escape MayBeKept = new(Kept: Certainty.Possible);

    public bool IsActive => Activity != None;

    /// <summary>The part that ends with a wait.</summary>
    public Escape Activity => this with { Kept = Certainty.None };

    public Escape WithoutActivity => new(Kept: Kept);

    /// <summary>The part that only says that a call was not understood.</summary>
    public Escape Doubt => Kept.IsInDoubt() ? WithoutActivity : None;

    public Certainty Certainty => Running.AtLeast(Continuing).AtLeast(Kept);

    public Escape Union(Escape other) => new(Running.AtLeast(other.Running), Continuing.AtLeast(other.Continuing), Kept.AtLeast(other.Kept));

    public Escape AtMost(Certainty limit) => new(Running.AtMost(limit), Continuing.AtMost(limit), Kept.AtMost(limit));
}
