namespace ClosureCapture.Analyzers.Graph;

/// <summary>A run of steps that control enters at the start and leaves at the end. Blocks are numbered in the order of their steps.</summary>
internal sealed class Block(int ordinal)
{
    public int Ordinal => ordinal;

    public int Start { get; set; }

    /// <summary>The position after the last step.</summary>
    public int End { get; set; }

    public List<Branch> Branches { get; } = [];

    /// <summary>The innermost <c>try</c> that protects the block.</summary>
    public TryRegion? Region { get; set; }

    /// <summary>The test that chooses between two branches.</summary>
    public BranchStep? Test { get; set; }
}

internal enum BranchKind
{
    Jump,
    Throw,

    /// <summary>The end of a <c>finally</c>, from where control goes on to wherever it was bound.</summary>
    EndFinally,
}

/// <param name="Destination">The ordinal of the block that a jump leads to.</param>
internal sealed record Branch(BranchKind Kind, int Destination = -1, Guard? Guard = null);

/// <summary>The blocks from one ordinal up to and including another.</summary>
internal sealed record BlockRange(int First, int Last)
{
    public bool Contains(int block) => First <= block && block <= Last;
}

/// <summary>A <c>try</c> with either handlers or a <c>finally</c>. One with both is two regions.</summary>
/// <param name="Catches">The first block of each handler.</param>
internal sealed record TryRegion(BlockRange Body, TryRegion? Outer, ImmutableArray<int> Catches, BlockRange? Finally);
