using System.Runtime.CompilerServices;
using ClosureCapture.Analyzers.Callees;
using ClosureCapture.Analyzers.Callees.Catalogued;
using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Graph;
using ClosureCapture.Analyzers.Graph.Source;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules.Disposal;

/// <summary>The stretch of a function from handing a closure over to disposing the closure's resource.</summary>
internal sealed class Interval(Suspect suspect)
{
    private static readonly ConditionalWeakTable<FunctionGraph, List<int>> WaitsByGraph = new();

    private readonly SourceGraph graph = suspect.Flow.Graph;
    private readonly Step handover = suspect.Late.Keeper ?? suspect.Flow.Graph.OriginOf(suspect.Site) ?? suspect.Late.Event;
    private readonly int end = suspect.Late.Event.Position;

    /// <summary>Whether the function waits for the closure, or returns its task, only afterwards.</summary>
    public bool IsFollowedByWait => suspect.Late.State.Holds.Any(hold => CanBeAwaited(hold) && IsTakenUp(hold.Slot));

    /// <summary>Whether it waits for something, or calls a method of the resource. Either may last until the closure is done.</summary>
    public bool MayOutlastClosure =>
        StepsAt(Waits).Any(step => !IsOwnWait(step)) || WorkWithResource.Any(static call => call.Method.AssociatedSymbol is null);

    /// <summary>Whether nothing but logging or a brief pause happens, so that the closure has had no chance.</summary>
    public bool IsEmpty => !GoesRoundLoop && !MayOutlastClosure && !WorkWithResource.Any()
        && !Enumerable.Range(handover.Position, end - handover.Position).Skip(1).Select(position => graph.Steps[position]).Where(CanFollowSite).Any(step =>
            step is CallStep { IsDeferred: false, Operation: IInvocationOperation } call && !IsBrief(call.Operation) && !call.Method.Has(Trait.Logs) && !IsOwnWait(call));

    private IEnumerable<CallStep> WorkWithResource => StepsAt(graph.Slots.Of(suspect.Variable.Symbol).Mentions).OfType<CallStep>()
        .Where(call => !call.IsDeferred && !IsOwnWait(call) && !IsBrief(call.Operation));

    private bool GoesRoundLoop => end < handover.Position || suspect.Event.Operation.Enclosing().OfType<IConditionalOperation>().Any(test =>
        test.WhenFalse.Contains(suspect.Event.Operation) && test.WhenTrue.Contains(suspect.Site.Operation));

    private List<int> Waits =>
        WaitsByGraph.GetValue(graph, static graph => [.. Enumerable.Range(0, graph.Steps.Count).Where(position => IsWait(graph.Steps[position]))]);

    private List<IOperation?> OtherBranches => field ??=
    [
        .. suspect.Site.Operation.Enclosing().SelectMany(outer => outer switch
        {
            IConditionalOperation test when test.WhenTrue.Contains(suspect.Site.Operation) => [test.WhenFalse],
            ISwitchCaseOperation { Parent: ISwitchOperation choice } when !graph.Captures.HasGoto => choice.Cases.Where(other => other != outer),
            _ => Enumerable.Empty<IOperation?>(),
        }),
    ];

    private bool CanFollowSite(Step step) => !OtherBranches.Exists(branch => branch.Contains(step.Operation));

    private static bool IsWait(Step step) => step switch
    {
        AwaitStep { Operation: IAwaitOperation wait } => !IsBrief(wait.Operation),
        CallStep call => call.Method.Has(Trait.Waits | Trait.Pauses) && !IsBrief(call.Operation),
        _ => step is BranchStep { Operation.Syntax.Parent: WhileStatementSyntax or DoStatementSyntax },
    };

    private static bool IsBrief(IOperation operation) => operation is IInvocationOperation { TargetMethod: var method } call
        && (method.IsDisposal() || call.Type?.Name == nameof(YieldAwaitable) || (method.Has(Trait.Waits | Trait.Pauses) && Timeouts.HasShortOne(call)));

    private static bool CanBeAwaited(Hold hold) =>
        hold.Shape.Role is Role.Handle or Role.OuterHandle
        || (hold is { Shape.Role: Role.Signal, Slot.Scope: not null } && Disposals.UsingOf(hold.Slot.Symbol) is null);

    // Being in the state is not enough: that never drops a field, nor a local while a finally block runs.
    private bool IsTakenUp(Slot holder) => holder.Port is null
        ? !graph.Lifetimes.IsDead(holder, end + 1)
        : holder.Port == Port.Result || Waits.FirstFrom(holder.Mentions.FirstFrom(end + 1)) < int.MaxValue;

    private IEnumerable<Step> StepsAt(List<int> positions)
    {
        for (var index = positions.IndexFrom(handover.Position + 1); index < positions.Count && positions[index] < end; index++)
        {
            yield return graph.Steps[positions[index]];
        }
    }

    // The flow analysis has understood a wait for the hand-over's own task or signal, and found that the closure outlives it.
    private bool IsOwnWait(Step step) =>
        step.Operation.Contains(handover.Operation)
        || (step is CallStep { Subject.Place: { Path.IsEmpty: true } signal } wait && wait.Method.Has(Trait.Waits)
            && signal.Root.Symbol.IsSameAs(suspect.Variable.Symbol) && Catalogue.IsSignal(suspect.Variable.Type))
        || (((step as AwaitStep)?.Source ?? (step as CallStep)?.Subject?.Place) is { Path.IsEmpty: true } task
            && task.Type.IsAwaitable() && task.Root.Definitions.Exists(definition => definition.Operation.Contains(handover.Operation)));
}
