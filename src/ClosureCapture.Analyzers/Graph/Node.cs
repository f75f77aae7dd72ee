namespace ClosureCapture.Analyzers.Graph;

/// <summary>A block in one context.</summary>
/// <param name="afterFinally">Inside a <c>finally</c>, where control goes when that ends.</param>
/// <param name="isFirstPass">Whether this is a loop's condition, reached from outside the loop.</param>
internal sealed class Node(int id, Block block, Edge? afterFinally, bool isFirstPass)
{
    public int Id => id;

    public Block Block => block;

    public int Start => block.Start;

    public int End => block.End;

    public Edge? AfterFinally => afterFinally;

    public bool IsFirstPass => isFirstPass;

    public bool IsExit { get; init; }

    public List<Edge>? Edges { get; set; }
}
