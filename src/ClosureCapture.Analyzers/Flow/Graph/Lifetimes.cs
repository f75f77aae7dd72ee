using Microsoft.CodeAnalysis.FlowAnalysis;

namespace ClosureCapture.Analyzers.Flow.Graph;

/// <summary>Says when a slot's variable ceases to exist, and when its value ceases to matter.</summary>
internal sealed class Lifetimes
{
    private readonly ControlFlowGraph graph;
    private readonly int[] blockStarts;
    private readonly Member member;
    private readonly Loop?[] innermostLoops;

    public Lifetimes(ControlFlowGraph graph, int[] blockStarts, Member member)
    {
        this.member = member;
        this.graph = graph;
        this.blockStarts = blockStarts;
        innermostLoops = new Loop?[graph.Blocks.Length];
        Loop? current = null;
        foreach (var block in graph.Blocks)
        {
            while (current is not null && current.Last < block.Ordinal)
            {
                current = current.Outer;
            }

            if (LastBlockOfLoop(block) is { } last)
            {
                current = new Loop(block.Ordinal, current) { Last = last };

                // Loops made with goto can overlap without nesting.
                for (var outer = current.Outer; outer is not null && outer.Last < last; outer = outer.Outer)
                {
                    outer.Last = last;
                }
            }

            innermostLoops[block.Ordinal] = current;
        }
    }

    public int BlockAt(int position)
    {
        var (low, high) = (0, graph.Blocks.Length - 1);
        while (low < high)
        {
            var middle = (low + high + 1) / 2;
            (low, high) = blockStarts[middle] <= position ? (middle, high) : (low, middle - 1);
        }

        return low;
    }

    public bool IsLoopCondition(BasicBlock block) =>
        innermostLoops[block.Ordinal] is { } loop && loop.First == block.Ordinal && block.ConditionalSuccessor?.Destination?.Ordinal is { } exit
        && (exit > loop.Last || exit < loop.First) && !member.OptionalLoops.IncludeLoopTestedIn(block);

    /// <summary>Whether the variable is gone after the edge, or is a new one.</summary>
    public bool Ends(Slot slot, Edge edge)
    {
        var block = edge.Target.Block;
        return slot.Region is { } region
            && (block.Ordinal < region.FirstBlockOrdinal || block.Ordinal > region.LastBlockOrdinal
                || (block.Ordinal == region.FirstBlockOrdinal && edge.Repeats is { } branch
                    && (branch.LeavingRegions.Contains(region) || IsNewAt(slot, block))));
    }

    /// <summary>Whether no step from this position on can see what the slot holds.</summary>
    public bool IsDead(Slot slot, int position) => slot.Port is null && position > (slot.LiveUntil ??= FindLiveUntil(slot));

    private int FindLiveUntil(Slot slot)
    {
        var last = slot.Mentions.Count == 0 ? -1 : slot.Mentions[slot.Mentions.Count - 1];
        if (last < 0 || slot.Region is not { } region)
        {
            return last;
        }

        // A loop around a slot's only definition gives it a new value before any step reads it.
        var isDefinedFirst = slot.Definitions is { Count: 1 } only && only[0].Position == slot.Mentions[0] && only[0] is not CallStep;
        var first = isDefinedFirst ? BlockAt(slot.Mentions[0]) + 1 : region.FirstBlockOrdinal;
        for (var loop = innermostLoops[BlockAt(last)]; loop is not null && loop.First >= first; loop = loop.Outer)
        {
            if (loop.First > region.FirstBlockOrdinal || !IsNewAt(slot, graph.Blocks[loop.First]))
            {
                last = Math.Max(last, blockStarts[loop.Last + 1]);
            }
        }

        return last;
    }

    private bool IsNewAt(Slot slot, BasicBlock first) => Scopes.IsNewAt(slot, first, member.Captures.HasGotoLoop);

    private static int? LastBlockOfLoop(BasicBlock header)
    {
        int? last = null;
        foreach (var branch in header.Predecessors)
        {
            if (branch.Source.Ordinal >= header.Ordinal)
            {
                last = Math.Max(last ?? 0, branch.FinallyRegions.IsEmpty ? branch.Source.Ordinal : branch.FinallyRegions.Last().LastBlockOrdinal);
            }
        }

        return last;
    }

    private sealed class Loop(int first, Loop? outer)
    {
        public int First => first;

        public int Last { get; set; }

        public Loop? Outer => outer;
    }
}
