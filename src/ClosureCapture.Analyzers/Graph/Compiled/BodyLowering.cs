using System.Reflection.Metadata;

namespace ClosureCapture.Analyzers.Graph.Compiled;

/// <summary>Lowers the blocks of a compiled method that can be reached, and joins the stacks where they meet.</summary>
internal sealed class BodyLowering
{
    private readonly CompiledBody body;
    private readonly StateMachine? machine;
    private readonly BlockLayout layout;
    private readonly Frame frame;
    private readonly CompiledLatches latches = new();
    private readonly CompiledCalls calls;
    private readonly InstructionLowering instructions;
    private readonly Dictionary<int, List<Step>> stepsByBlock = [];

    // The first in the IL comes first. That way, all the parts of an expression are lowered before the block in which they meet.
    private readonly SortedDictionary<int, List<Arrival>> pending = [];

    public BodyLowering(CompiledBody body, Variables variables, StateMachine? machine, IMemberTraits traits)
    {
        this.body = body;
        this.machine = machine;
        layout = new BlockLayout(body);
        frame = new Frame(variables.Slots);
        var storage = new CompiledStorage(frame, variables, machine, latches);
        calls = new CompiledCalls(frame, variables, storage, machine, latches, body, traits);
        instructions = new InstructionLowering(frame, variables, storage, calls, latches, body);
    }

    private int Exit => layout.Blocks.Count - 1;

    public FunctionGraph Lower(IAssemblySymbol assembly, CancellationToken cancellationToken)
    {
        Reach(0, []);
        while (pending.Count > 0)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var next = pending.First();
            pending.Remove(next.Key);
            Lower(layout.Blocks[next.Key], next.Value);
        }

        var steps = new StepList();
        foreach (var block in layout.Blocks)
        {
            block.Start = steps.Count;
            foreach (var step in stepsByBlock.TryGetValue(block.Ordinal, out var own) ? own.Append(block.Test).OfType<Step>() : [])
            {
                steps.Add(step);
            }

            block.End = steps.Count;
        }

        return new FunctionGraph(frame.Slots, steps, layout.Blocks)
        {
            Assembly = assembly,
            IsAsync = machine?.IsAsync == true,
            IsIterator = machine?.IsIterator == true,
            HasLatch = new(() => latches.HasLatch),
        };
    }

    private void Lower(Block block, List<Arrival> arrivals)
    {
        frame.Stack = [.. Enumerable.Range(0, arrivals[0].Stack.Count).Select(depth => Join(arrivals, depth))];
        (frame.Steps, frame.HasThrown) = (stepsByBlock[block.Ordinal] = [], false);
        foreach (var (_, entry, hasException) in layout.Handlers.Where(handler => handler.Region.Body.Contains(block.Ordinal)))
        {
            Reach(entry, hasException ? [StackValue.Unknown] : []);
        }

        var (first, last) = layout.InstructionsOf(block);
        for (var index = first; index <= last && !frame.HasThrown && !body.Instructions[index].EndsBlock; index++)
        {
            instructions.Lower(index);
        }

        Leave(block, body.Instructions[last]);
    }

    private void Leave(Block block, Instruction last)
    {
        var next = block.Ordinal + 1;
        switch (frame.HasThrown ? ILOpCode.Throw : last.Code)
        {
            case ILOpCode.Ret or ILOpCode.Leave or ILOpCode.Br when machine is { IsYielding: true }:
                machine.IsYielding = false;
                frame.Stack.Clear();
                Jump(block, next);
                break;
            case ILOpCode.Ret:
                frame.Steps.AddRange(machine is null ? frame.Stack.Select(calls.Return) : []);
                Jump(block, Exit);
                break;
            case ILOpCode.Throw or ILOpCode.Rethrow:
                block.Branches.Add(new Branch(BranchKind.Throw));
                break;
            case ILOpCode.Endfinally:
                block.Branches.Add(new Branch(BranchKind.EndFinally));
                break;
            case ILOpCode.Br or ILOpCode.Leave:
                Jump(block, layout.BlockAt(last.Targets[0]));
                break;
            case ILOpCode.Switch:
                Switch(block, frame.Pop(), [.. last.Targets.Select(layout.BlockAt)]);
                break;
            case var code when last.Targets.Length == 1:
                Branch(block, instructions.Compare(code, frame.Pop(last.Pops)), layout.BlockAt(last.Targets[0]));
                break;

            // The verdict stays on the stack, and serves as the exception for the handler that follows.
            case ILOpCode.Endfilter when frame.Stack.LastOrDefault()?.Truth is { } verdict:
                block.Test = new BranchStep(null, verdict);
                Jump(block, next, verdict);
                break;
            default:
                Jump(block, next);
                break;
        }
    }

    private void Switch(Block block, StackValue selector, List<int> cases)
    {
        var next = block.Ordinal + 1;
        IEnumerable<(int Destination, Guard? Guard)> branches = selector.Constant is { } value
            ? [(value >= 0 && value < cases.Count ? cases[value] : next, null)]
            : cases.Select((destination, member) => (destination, frame.Deciding(StackValue.Unknown, selector.Argument?.Test(passed => passed == member)).Guard)).Append((next, null)).Distinct();
        foreach (var (destination, guard) in branches)
        {
            // A condition lives only as long as a step is yet to mention it.
            frame.Steps.AddRange(guard is null ? [] : [new BranchStep(null, guard)]);
            Jump(block, destination, guard);
        }
    }

    private void Branch(Block block, StackValue test, int target)
    {
        if (test.Constant is { } constant)
        {
            Jump(block, constant != 0 ? target : block.Ordinal + 1);
            return;
        }

        block.Test = new BranchStep(null, test.Truth) { IsThreshold = test.IsThreshold, Asked = test.Owner };
        Jump(block, target, test.Truth);
        Jump(block, block.Ordinal + 1, test.Truth?.Opposite);
    }

    private void Jump(Block block, int destination, Guard? guard = null)
    {
        block.Branches.Add(new Branch(BranchKind.Jump, destination, guard));
        Reach(destination, [.. frame.Stack]);
    }

    private void Reach(int block, List<StackValue> stack)
    {
        if (block != Exit && !stepsByBlock.ContainsKey(block))
        {
            (pending.TryGetValue(block, out var arrivals) ? arrivals : pending[block] = []).Add(new Arrival(frame.Steps, stack));
        }
    }

    /// <summary>Where the paths bring different values, each stores its own in one slot, and in one condition if it is a test.</summary>
    private StackValue Join(List<Arrival> arrivals, int depth)
    {
        var values = arrivals.ConvertAll(arrival => arrival.Stack[depth]);
        if (values.TrueForAll(value => ReferenceEquals(value, values[0])))
        {
            return values[0];
        }

        var type = values.Select(static value => value.Type).FirstOrDefault(static type => type is not null);
        var place = values.Exists(static value => value.Place is not null) ? new Place(frame.Slots.NewLocal(), type) : null;
        var isTest = type is null or { SpecialType: SpecialType.System_Boolean } && values.Exists(static value => value.Guard is not null);
        var condition = isTest ? frame.Slots.NewCondition() : null;
        foreach (var (steps, stack) in arrivals)
        {
            steps.AddRange(condition is null ? [] : [CompiledStorage.ConditionFrom(condition, stack[depth])]);
            steps.AddRange(place is null ? [] : [new AssignStep(null, place, stack[depth].Place)]);
        }

        return new StackValue(place, type)
        {
            Guard = condition is null ? null : new Guard(null, new Fact(condition, true)),
            MayBeNull = values.Exists(static value => value.MayBeNull),
            IsThreshold = values.Exists(static value => value.IsThreshold),
        };
    }

    /// <param name="Steps">Those of the block that control comes from.</param>
    private sealed record Arrival(List<Step> Steps, List<StackValue> Stack);
}
