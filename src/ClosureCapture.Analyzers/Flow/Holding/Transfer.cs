using ClosureCapture.Analyzers.Calls;
using ClosureCapture.Analyzers.Flow.Graph;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Flow.Holding;

/// <summary>What each kind of step does to the state.</summary>
internal sealed class Transfer
{
    private readonly FunctionGraph graph;
    private readonly Heap heap;

    public Transfer(FunctionGraph graph, ISummaries summaries, Budget budget)
    {
        this.graph = graph;
        heap = new Heap(graph, new Aliases(graph, Apply, budget));
        Calls = new CallTransfer(graph, summaries, heap);
    }

    public CallTransfer Calls { get; }

    public void Apply(Step step, Change change)
    {
        switch (step)
        {
            case MoveStep { Target: { } target } move:
                Move(move, target, change);
                break;
            case CallStep call:
                Calls.Apply(call, change);
                break;
            case AwaitStep wait:
                Await(wait, change);
                break;
            case RemoveStep remove when remove.Handler is null || change.Read(remove.Handler).Count > 0:
                heap.Release(remove.Target, remove, change);
                break;
            case OpaqueStep opaque when change.Read(opaque.Value).Count > 0:
            case PollStep poll when change.Read(poll.Variable).Exists(static shape => shape.Role == Role.Signal):
                change.Forget();
                break;
            case SpreadStep spread:
                Spread(spread, change);
                break;
            case FlagStep flag:
                change.Remove(hold => hold.Slot == flag.Flag);
                if (flag.Flag.Region is not null)
                {
                    change.Add(new Place(flag.Flag, null), Shape.Of(flag.Value ? Role.True : Role.False));
                }

                break;
        }
    }

    private void Move(MoveStep move, Place target, Change change)
    {
        var shapes = change.Read(move.Source);
        if (target.Path.IsExact)
        {
            heap.Overwrite(target, move, change);
        }
        else if (move.Source is not null && change.Read(target).Exists(static shape => shape.CanRun))
        {
            var isInSight = move.Operation switch
            {
                ISimpleAssignmentOperation { Target: IMemberReferenceOperation member } =>
                    member is IPropertyReferenceOperation { Property.IsIndexer: true },
                IEventAssignmentOperation { EventReference: IEventReferenceOperation { Instance: ILocalReferenceOperation } raised } =>
                    graph.IsDeclaredHere(raised.Event),
                _ => move.Operation.Kind != OperationKind.EventAssignment,
            };
            change.PiledUp |= !target.Root.IsTemporary && (!isInSight || heap.HasUnseenReaders(target.Root, change));
        }

        foreach (var shape in shapes)
        {
            heap.Store(target, shape, move, change);
        }
    }

    private static void Await(AwaitStep wait, Change change)
    {
        foreach (var shape in change.Read(wait.Source))
        {
            switch (shape)
            {
                case { Role: Role.Handle or Role.Signal }:
                    change.End(shape.Role);
                    break;
                case { Role: Role.Lazy, IsDirect: true }:
                    change.Run();
                    break;
                case not { Role: Role.Unstarted, IsDirect: true } when wait.Result is { } result:
                    var inner = shape.Role == Role.OuterHandle ? shape with { Role = Role.Handle } : shape;
                    if (inner.Extract(result.Type) is { } extracted)
                    {
                        change.Add(result, extracted);
                    }

                    break;
            }
        }
    }

    private static void Spread(SpreadStep spread, Change change)
    {
        foreach (var shape in change.Read(spread.Source))
        {
            if (shape.Cargo != Cargo.Lazy)
            {
                change.Add(spread.Collection, shape.Contained);
                continue;
            }

            change.Run();
            if (Tails.Left(shape.Tail) is { } left)
            {
                change.Add(spread.Collection, left.Contained);
            }

            if (shape.Tail is Tail.Task or Tail.Detached)
            {
                change.Loosen(Status.Continuing);
            }
        }
    }
}
