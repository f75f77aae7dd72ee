namespace ClosureCapture.Analyzers.Graph;

/// <summary>Knows a function's loops, and so when a slot's variable ceases to exist and when its value ceases to matter.</summary>
internal sealed class Lifetimes
{
    private readonly IReadOnlyList<Block> blocks;
    private readonly Loop?[] innermostLoops;

    public Lifetimes(IReadOnlyList<Block> blocks)
    {
        this.blocks = blocks;
        innermostLoops = new Loop?[blocks.Count];
        var lastBlocks = LastBlocksOfLoops(blocks);
        Loop? current = null;
        for (var ordinal = 0; ordinal < blocks.Count; ordinal++)
        {
            while (current is not null && current.Last < ordinal)
            {
                current = current.Outer;
            }

            if (lastBlocks[ordinal] is { } last)
            {
                current = new Loop(ordinal, current) { Last = last };

                // Loops made with goto can overlap without nesting.
                for (var outer = current.Outer; outer is not null && outer.Last < last; outer = outer.Outer)
                {
                    outer.Last = last;
                }
            }

            innermostLoops[ordinal] = current;
        }
    }

    public int BlockAt(int position)
    {
        var (low, high) = (0, blocks.Count - 1);
        while (low < high)
        {
            var middle = (low + high + 1) / 2;
            (low, high) = blocks[middle].Start <= position ? (middle, high) : (low, middle - 1);
        }

        return low;
    }

    public bool EntersLoopAtItsTest(Block source, Block destination) =>
        destination.Test is { IsThreshold: false, MaySkipLoop: false } && innermostLoops[destination.Ordinal]?.Contains(source.Ordinal) == false
        && destination.Branches.Count(branch => LeavesLoop(destination, branch)) == 1
        && destination.Branches.Exists(branch => branch.Destination != destination.Ordinal && !LeavesLoop(destination, branch));

    public bool LeavesLoop(Block source, Branch branch) => innermostLoops[source.Ordinal]?.Contains(branch.Destination) == false;

    /// <summary>Whether the variable is gone after the edge, or is a new one.</summary>
    public static bool Ends(Slot slot, Edge edge) =>
        slot.Scope is { } scope && edge.Target.Block.Ordinal is var block
        && (!scope.Contains(block) || (block == scope.First && edge.IsBackward && slot.IsRenewedByLoop));

    /// <summary>Whether no step from this position on can see what the slot holds.</summary>
    public bool IsDead(Slot slot, int position) => slot.Port is null && position > (slot.LiveUntil ??= FindLiveUntil(slot));

    private int FindLiveUntil(Slot slot)
    {
        var last = slot.Mentions.Count == 0 ? -1 : slot.Mentions[slot.Mentions.Count - 1];
        if (last < 0 || slot.Scope is not { } scope)
        {
            return last;
        }

        // A loop around a slot's only definition gives it a new value before any step reads it.
        var isDefinedFirst = slot.Definitions is { Count: 1 } only && only[0].Position == slot.Mentions[0] && only[0] is not CallStep;
        var first = isDefinedFirst ? BlockAt(slot.Mentions[0]) + 1 : scope.First;
        for (var loop = innermostLoops[BlockAt(last)]; loop is not null && loop.First >= first; loop = loop.Outer)
        {
            if (loop.First > scope.First || !slot.IsRenewedByLoop)
            {
                last = Math.Max(last, blocks[loop.Last].End);
            }
        }

        return last;
    }

    /// <returns>For each block that a branch leads back to, the last block of its loop.</returns>
    private static int?[] LastBlocksOfLoops(IReadOnlyList<Block> blocks)
    {
        var lastBlocks = new int?[blocks.Count];
        foreach (var source in blocks)
        {
            foreach (var branch in source.Branches.Where(branch => branch.Kind == BranchKind.Jump && branch.Destination <= source.Ordinal))
            {
                var last = Nodes.RegionsLeft(source, branch.Destination).LastOrDefault(static region => region.Finally is not null)?.Finally?.Last;
                lastBlocks[branch.Destination] = Math.Max(lastBlocks[branch.Destination] ?? 0, last ?? source.Ordinal);
            }
        }

        return lastBlocks;
    }

    private sealed class Loop(int first, Loop? outer)
    {
        public int First => first;

        public int Last { get; set; }

        public Loop? Outer => outer;

        public bool Contains(int block) => first <= block && block <= Last;
    }
}
