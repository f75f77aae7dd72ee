using ClosureCapture.Analyzers.Callees;
using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Graph;
using ClosureCapture.Analyzers.Graph.Source;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules.Disposal;

/// <summary>What a function does between handing a closure over and disposing the closure's resource.</summary>
internal sealed class Interval(Suspect suspect)
{
    private readonly SourceGraph graph = suspect.Flow.Graph;
    private readonly Step handover = suspect.Late.Keeper ?? suspect.Flow.Graph.OriginOf(suspect.Site) ?? suspect.Late.Event;

    /// <summary>Whether it stalls, or works with the resource. Either may last until the closure is done.</summary>
    public bool MayOutlastClosure =>
        StepsAt(Stalls.In(graph)).Any(step => !IsOwnWait(step))
        || StepsAt(UsesOfResource).Any(step => step is CallStep { IsDeferred: false } && !IsOwnWait(step) && !Stalls.IsBrief(step.Operation));

    /// <summary>A wait on the resource itself is one that the flow analysis has understood.</summary>
    public bool WaitsForSomethingElse =>
        StepsAt(Stalls.In(graph)).Any(step => !IsOwnWait(step) && UsesOfResource.BinarySearch(step.Position) < 0);

    /// <summary>Whether it does anything that takes time or may call back. Unlike a stall, a call is no sign that the closure is done.</summary>
    public bool MayLetClosureRun =>
        GoesRoundLoop || MayOutlastClosure || Steps().Any(step => step is CallStep call && MayCallBack(call) && !IsOwnWait(call));

    public bool HasPause => Steps().Any(static step => step is CallStep call && call.Method.Has(Trait.Pauses));

    private bool GoesRoundLoop => suspect.Late.Event.Position < handover.Position;

    private List<int> UsesOfResource => graph.Slots.Of(suspect.Variable.Symbol).Mentions;

    private static bool MayCallBack(CallStep call) =>
        call is { IsDeferred: false, Operation: IInvocationOperation } && !Stalls.IsBrief(call.Operation) && !call.Method.Has(Trait.Logs);

    private IEnumerable<Step> Steps()
    {
        for (var position = handover.Position + 1; position < suspect.Late.Event.Position; position++)
        {
            yield return graph.Steps[position];
        }
    }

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
