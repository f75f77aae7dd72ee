using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Flow.Transfers;
using ClosureCapture.Analyzers.Graph;

namespace ClosureCapture.Analyzers.Flow.Search;

/// <summary>A path on which a closure is made, an event happens, and then the closure can run.</summary>
/// <param name="State">The state just after the event.</param>
internal sealed record LateRun(Step Event, State State, Witness Witness)
{
    /// <summary>The step before the event that best explains why the closure is still about.</summary>
    public Step? Keeper { get; init; }

    public Retention Retention { get; init; }

    /// <summary>What is known of the keeper, if that is a call.</summary>
    public Summary? Answer { get; init; }

    /// <summary>The same finding, as seen from before the move.</summary>
    public LateRun Before(Move move)
    {
        // The first call that is in doubt explains a finding that is, and no such call explains another.
        var retention = move.Transition.Retention;
        var explainsMore = move.Transition.Answer?.Outlives.IsInDoubt() == true
            ? Witness.Certainty.IsInDoubt()
            : retention >= Retention && Answer?.Outlives.IsInDoubt() != true;
        return retention != Retention.None && explainsMore
            ? this with { Keeper = move.Step, Retention = retention, Answer = move.Transition.Answer }
            : this;
    }
}
