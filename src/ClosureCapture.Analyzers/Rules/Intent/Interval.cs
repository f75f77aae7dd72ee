using ClosureCapture.Analyzers.Calls;
using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow.Graph;
using ClosureCapture.Analyzers.Flow.Search;

namespace ClosureCapture.Analyzers.Rules.Intent;

/// <summary>What a function does between handing a closure over and disposing the closure's resource.</summary>
internal sealed class Interval(Suspect suspect)
{
    private readonly FunctionGraph graph = suspect.Flow.Graph;
    private readonly Step handover = suspect.Late.Keeper ?? suspect.Flow.Graph.OriginOf(suspect.Site) ?? suspect.Late.Event;

    /// <summary>Whether it stalls, or works with the resource. Either may last until the closure is done.</summary>
    public bool MayOutlastClosure =>
        StepsAt(suspect.Flow.Stalls).Any(step => !IsOwnWait(step))
        || StepsAt(UsesOfResource).Any(step => step is CallStep { IsDeferred: false } && !IsOwnWait(step) && !Stalls.IsBrief(step.Operation));

    /// <summary>A wait on the resource itself is one that the flow analysis has understood.</summary>
    public bool WaitsForSomethingElse =>
        StepsAt(suspect.Flow.Stalls).Any(step => !IsOwnWait(step) && UsesOfResource.BinarySearch(step.Position) < 0);

    public bool HasPause => StepsAt(suspect.Flow.Pauses).Any();

    private List<int> UsesOfResource => graph.Slots.Of(suspect.Variable.Symbol).Mentions;

    private IEnumerable<Step> StepsAt(List<int> positions)
    {
        var first = positions.IndexFrom(handover.Position + 1);
        for (var index = first; index < positions.Count && positions[index] < suspect.Late.Event.Position; index++)
        {
            yield return graph.Steps[positions[index]];
        }
    }

    // The flow analysis has understood a wait for the hand-over's own task, and found that the closure outlives it.
    private bool IsOwnWait(Step step) =>
        step.Operation.Contains(handover.Operation)
        || (((step as AwaitStep)?.Source ?? (step as CallStep)?.Subject?.Place) is { Path.IsEmpty: true } task
            && task.Type.IsAwaitable() && task.Root.Definitions.Exists(definition => definition.Operation.Contains(handover.Operation)));
}
