using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Graph;

namespace ClosureCapture.Analyzers.Flow.Transfers;

/// <summary>What each kind of step does to the state.</summary>
internal sealed class Transfer
{
    private readonly Heap heap;

    public Transfer(FunctionGraph graph, ICallees callees, Budget budget)
    {
        Aliases = new Aliases(graph, callees, Apply, budget);
        heap = new Heap(graph, callees.Traits, Aliases);
        Calls = new CallTransfer(graph, callees, heap);
    }

    public Aliases Aliases { get; }

    public CallTransfer Calls { get; }

    public void Apply(Step step, Transition transition)
    {
        switch (step)
        {
            case AssignStep { Target: { } target } assignment:
                Assign(assignment, target, transition);
                break;
            case CallStep call:
                Calls.Apply(call, transition);
                break;
            case AwaitStep wait:
                Await(wait, transition);
                break;
            case RemoveStep remove:
                Remove(remove, transition);
                break;
            case OpaqueStep { MayKeep: true } unknown when transition.Read(unknown.Value).Exists(static shape => shape.CanRun):
                transition.Run(Certainty.Possible);
                transition.LetEscape(Escape.MayBeKept);
                break;
            case OpaqueStep opaque when transition.Read(opaque.Value).Count > 0:
            case PollStep poll when transition.Read(poll.Variable).Exists(static shape => shape.Role == Role.Signal):
                transition.Forget();
                break;
            case InspectStep inspection when transition.Read(inspection.Node).Count > 0:
                transition.History |= History.Inspected;
                break;
            case SpreadStep spread:
                Spread(spread, transition);
                break;
        }
    }

    private void Assign(AssignStep assignment, Place target, Transition transition)
    {
        var shapes = transition.Read(assignment.Source);
        if (target.Path.IsExact)
        {
            heap.Overwrite(target, assignment, transition);
        }
        else if (assignment.Source is not null && !target.Root.IsTemporary)
        {
            foreach (var earlier in transition.Read(target).Where(static shape => shape.CanRun))
            {
                transition.PileUp(assignment.HasHiddenReaders || heap.HasUnseenReaders(target.Root, transition) ? earlier.Certainty : Certainty.None);
            }
        }

        foreach (var shape in shapes)
        {
            heap.Store(target, shape, assignment, transition);
            transition.IsRepeated |= shape.IsDelegate && target.Path.IsInEvent;
        }
    }

    private void Remove(RemoveStep remove, Transition transition)
    {
        if (Calls.IsNewDelegate(remove.Handler))
        {
            return;
        }

        var isClosure = transition.Read(remove.Handler).Count > 0;
        if (isClosure)
        {
            transition.Compare();
        }

        if (isClosure || remove.Handler is null || CallTransfer.IsMethodGroup(remove.Handler))
        {
            heap.Release(remove.Target, remove, transition);
        }
        else
        {
            transition.Unsubscribed = transition.Read(remove.Target).Count > 0;
        }
    }

    private static void Await(AwaitStep wait, Transition transition)
    {
        foreach (var shape in transition.Read(wait.Source))
        {
            switch (shape)
            {
                case { Role: Role.Handle or Role.Signal }:
                    transition.End(shape.Role);
                    break;
                case { IsLazy: true }:
                    transition.Run(shape.Certainty);
                    break;
                case not { Role: Role.Unstarted, IsDirect: true } when wait.Result is { } result:
                    var inner = shape.Role == Role.OuterHandle ? shape with { Role = Role.Handle } : shape;
                    if (inner.Extract(result.Type) is { } extracted)
                    {
                        transition.Add(result, extracted);
                    }

                    break;
            }
        }
    }

    private static void Spread(SpreadStep spread, Transition transition)
    {
        foreach (var shape in transition.Read(spread.Source))
        {
            if (!shape.IsLazy)
            {
                transition.Add(spread.Collection, shape.Contained);
                continue;
            }

            transition.Run(shape.Certainty);
            if (shape.Continuation.Left() is { } left)
            {
                transition.Add(spread.Collection, left.Contained.AtMost(shape.Certainty));
            }

            if (shape.Continuation is Continuation.Task or Continuation.Detached)
            {
                transition.LetEscape(new Escape(Continuing: shape.Certainty));
            }
        }
    }
}
