using ClosureCapture.Analyzers.Captures;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Graph.Source;

/// <summary>Turns the blocks, branches and regions of Roslyn's control-flow graph into ours, ordinal for ordinal.</summary>
internal sealed class BlockLowering(Lowering lowering, SourceSteps steps, MemberContext member)
{
    private readonly Dictionary<ControlFlowRegion, TryRegion?> regions = [];

    public Block Lower(BasicBlock source)
    {
        var block = new Block(source.Ordinal) { Start = steps.Count, Region = RegionOf(source.EnclosingRegion) };
        if (lowering.Lower(source) is { } lastCall)
        {
            block.End = lastCall.Position + 1;
            block.Branches.Add(new Branch(BranchKind.Throw));
            return block;
        }

        if (source is { ConditionKind: not ControlFlowConditionKind.None, BranchValue: { } test })
        {
            block.Test = LowerTest(test);
            var jumpsWhen = source.ConditionKind == ControlFlowConditionKind.WhenTrue;
            foreach (var (branch, outcome) in new[] { (source.ConditionalSuccessor, jumpsWhen), (source.FallThroughSuccessor, !jumpsWhen) })
            {
                Add(test.ConstantValue.Value as bool? == !outcome ? null : branch, block.Test.WhenTrue?.When(outcome), block);
            }
        }
        else
        {
            Add(source.FallThroughSuccessor, null, block);
        }

        block.End = steps.Count;
        return block;
    }

    private BranchStep LowerTest(IOperation test)
    {
        var condition = Condition.Of(test);
        var step = new BranchStep(test, lowering.Conditions.GuardOf(test))
        {
            IsThreshold = condition.CountLimit is { } limit && !member.IsCounter(lowering.Values.Uncaptured(limit.Value)),
            MaySkipLoop = member.OptionalLoops.IncludeLoopWithTest(test),
            Asked = condition.Kind == ConditionKind.IsTrue ? lowering.Values[OwnerOf(condition.Left)]?.Root : null,
        };
        steps.AddAuxiliary(step);
        return step;
    }

    private static IOperation? OwnerOf(Operand answer) => answer switch
    {
        { Member: not null } => answer.Value,
        { Value: IMemberReferenceOperation read } => read.Instance,
        _ => (answer.Value as IInvocationOperation)?.Instance,
    };

    private static void Add(ControlFlowBranch? branch, Guard? guard, Block block)
    {
        BranchKind? kind = branch switch
        {
            { Destination: not null } => BranchKind.Jump,
            { Semantics: ControlFlowBranchSemantics.Throw or ControlFlowBranchSemantics.Rethrow } => BranchKind.Throw,
            { Semantics: ControlFlowBranchSemantics.StructuredExceptionHandling } => BranchKind.EndFinally,
            _ => null,
        };
        if (kind is { } known)
        {
            block.Branches.Add(new Branch(known, branch?.Destination?.Ordinal ?? -1, guard));
        }
    }

    private TryRegion? RegionOf(ControlFlowRegion innermost)
    {
        var unknown = new Stack<ControlFlowRegion>();
        TryRegion? found = null;

        // The root of a closure's graph lies inside the regions of the function around it.
        for (var region = innermost; region is { Kind: not ControlFlowRegionKind.Root } && !regions.TryGetValue(region, out found); region = region.EnclosingRegion)
        {
            unknown.Push(region);
        }

        foreach (var region in unknown)
        {
            regions[region] = found = region is { Kind: ControlFlowRegionKind.Try, EnclosingRegion: { } statement } ? Convert(statement, found) : found;
        }

        return found;
    }

    private static TryRegion Convert(ControlFlowRegion statement, TryRegion? outer)
    {
        var parts = statement.NestedRegions.Select(static part => new BlockRange(part.FirstBlockOrdinal, part.LastBlockOrdinal)).ToList();
        return statement.Kind == ControlFlowRegionKind.TryAndFinally
            ? new TryRegion(parts[0], outer, ImmutableArray<int>.Empty, parts[1])
            : new TryRegion(parts[0], outer, parts.Skip(1).Select(static handler => handler.First).ToImmutableArray(), null);
    }
}
