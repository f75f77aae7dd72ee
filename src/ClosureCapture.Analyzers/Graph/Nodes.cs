namespace ClosureCapture.Analyzers.Graph;

/// <summary>
/// The paths through a function, including those into a <c>finally</c> or a <c>catch</c>, which no branch names.
/// Nodes are made on demand, because a <c>finally</c> has one copy for each way out of its <c>try</c>.
/// </summary>
internal sealed class Nodes(IReadOnlyList<Block> blocks, Lifetimes lifetimes)
{
    private readonly Dictionary<(int Block, Edge? AfterFinally, bool IsFirstPass), Node> nodes = [];

    public Node Entry => Get(0, null, false);

    public Node Containing(Step step) => Get(lifetimes.BlockAt(step.Position), null, false);

    public List<Edge> EdgesOf(Node node) => node.Edges ??= [.. node.Block.Branches.SelectMany(branch => Follow(node, branch))];

    private IEnumerable<Edge> Follow(Node from, Branch branch)
    {
        var edges = branch.Kind switch
        {
            BranchKind.Jump => Jump(from, branch.Destination),
            BranchKind.Throw => RegionsAround(from.Block).Where(static region => !region.Catches.IsEmpty).Take(1).SelectMany(region => Catch(from, region)),
            _ => from.AfterFinally is { } known ? [known] : WaysOutOfFinally(from.Block),
        };
        return edges.Select(edge => edge with { Guard = branch.Guard, SkipsLoop = from.IsFirstPass && lifetimes.LeavesLoop(from.Block, branch) });
    }

    // An exception is taken to come as the try block ends. Taken earlier, it would skip every wait in the block.
    private IEnumerable<Edge> Jump(Node from, int destination)
    {
        var left = RegionsLeft(from.Block, destination);
        return left.SelectMany(region => Catch(from, region)).Prepend(Through(left, Arrival(from.Block, destination, from.AfterFinally)));
    }

    private IEnumerable<Edge> Catch(Node from, TryRegion region) => region.Catches.Select(handler =>
        Through([.. RegionsAround(from.Block).TakeWhile(inner => !ReferenceEquals(inner, region))], new Edge(Get(handler, from.AfterFinally, false), IsExceptional: true)));

    private Edge Arrival(Block source, int destination, Edge? afterFinally) =>
        new(Get(destination, afterFinally, lifetimes.EntersLoopAtItsTest(source, blocks[destination])), IsBackward: destination <= source.Ordinal);

    // A path that starts inside a finally may have come from any way out of its try.
    private IEnumerable<Edge> WaysOutOfFinally(Block last) =>
        from source in blocks.Take(last.Ordinal)
        from branch in source.Branches
        where branch.Kind == BranchKind.Jump
        let left = RegionsLeft(source, branch.Destination)
        let own = left.FindIndex(region => region.Finally?.Last == last.Ordinal)
        where own >= 0
        select Through(left.GetRange(own + 1, left.Count - own - 1), Arrival(source, branch.Destination, null));

    private Edge Through(List<TryRegion> regions, Edge arrival)
    {
        for (var index = regions.Count - 1; index >= 0; index--)
        {
            arrival = regions[index].Finally is { } cleanup ? new Edge(Get(cleanup.First, arrival, false)) : arrival;
        }

        return arrival;
    }

    public static List<TryRegion> RegionsLeft(Block source, int destination) => [.. RegionsAround(source).TakeWhile(region => !region.Body.Contains(destination))];

    private static IEnumerable<TryRegion> RegionsAround(Block block)
    {
        for (var region = block.Region; region is not null; region = region.Outer)
        {
            yield return region;
        }
    }

    private Node Get(int block, Edge? afterFinally, bool isFirstPass)
    {
        if (!nodes.TryGetValue((block, afterFinally, isFirstPass), out var node))
        {
            node = new Node(nodes.Count, blocks[block], afterFinally, isFirstPass) { IsExit = block == blocks.Count - 1 };
            nodes.Add((block, afterFinally, isFirstPass), node);
        }

        return node;
    }
}
