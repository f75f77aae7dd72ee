using System.Reflection.Metadata;

namespace ClosureCapture.Analyzers.Graph.Compiled;

/// <summary>Splits a method's IL into blocks, and says which <c>try</c> each lies in.</summary>
internal sealed class BlockLayout
{
    private readonly List<int> offsets;
    private readonly List<int> firstInstructions;

    public BlockLayout(CompiledBody body)
    {
        var instructions = body.Instructions;
        var leaders = new HashSet<int>(instructions.SelectMany(static instruction => instruction.Targets).Concat(body.Regions.SelectMany(static region =>
            new[] { region.TryOffset, region.TryOffset + region.TryLength, region.HandlerOffset, region.HandlerOffset + region.HandlerLength, EntryOf(region) })));
        firstInstructions = [.. Enumerable.Range(0, instructions.Count).Where(index => index == 0 || instructions[index - 1].EndsBlock || leaders.Contains(instructions[index].Offset))];
        offsets = firstInstructions.ConvertAll(index => instructions[index].Offset);
        firstInstructions.Add(instructions.Count);
        Blocks = [.. Enumerable.Range(0, firstInstructions.Count).Select(static ordinal => new Block(ordinal))];

        // The table lists inner regions first. A fault runs only on an exception, which is not followed out of a method.
        foreach (var region in body.Regions.Reverse().Where(static region => region.Kind != ExceptionRegionKind.Fault))
        {
            Protect(region);
        }
    }

    /// <summary>The last is the exit, which has no instructions.</summary>
    public List<Block> Blocks { get; }

    /// <summary>The blocks that begin a handler, and whether they find an exception on the stack.</summary>
    public List<(TryRegion Region, int Entry, bool HasException)> Handlers { get; } = [];

    public (int First, int Last) InstructionsOf(Block block) => (firstInstructions[block.Ordinal], firstInstructions[block.Ordinal + 1] - 1);

    public int BlockAt(int offset) => offsets.BinarySearch(offset) is >= 0 and var ordinal ? ordinal : throw new BadImageFormatException();

    private static int EntryOf(ExceptionRegion region) => region.Kind == ExceptionRegionKind.Filter ? region.FilterOffset : region.HandlerOffset;

    private BlockRange RangeOf(int offset, int length) => new(BlockAt(offset), offsets.IndexFrom(offset + length) - 1);

    private void Protect(ExceptionRegion clause)
    {
        var (body, entry, isFinally) = (RangeOf(clause.TryOffset, clause.TryLength), BlockAt(EntryOf(clause)), clause.Kind == ExceptionRegionKind.Finally);
        var outer = Blocks[body.First].Region;

        // Each catch of one try is a clause of its own.
        var region = isFinally ? new TryRegion(body, outer, ImmutableArray<int>.Empty, RangeOf(clause.HandlerOffset, clause.HandlerLength))
            : outer is { Finally: null } && outer.Body == body ? outer with { Catches = outer.Catches.Add(entry) }
            : new TryRegion(body, outer, ImmutableArray.Create(entry), null);
        Handlers.Add((region, entry, !isFinally));
        for (var ordinal = body.First; ordinal <= body.Last; ordinal++)
        {
            Blocks[ordinal].Region = region;
        }
    }
}
