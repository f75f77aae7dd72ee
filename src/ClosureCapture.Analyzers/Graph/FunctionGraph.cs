namespace ClosureCapture.Analyzers.Graph;

/// <summary>The body of a member, lambda or local function as steps and paths, whether it was lowered from source or from IL.</summary>
internal class FunctionGraph
{
    /// <param name="blocks">The first is the entry, and the last the exit.</param>
    public FunctionGraph(SlotTable slots, StepList steps, IReadOnlyList<Block> blocks)
    {
        Slots = slots;
        Steps = steps;
        Lifetimes = new Lifetimes(blocks);
        Nodes = new Nodes(blocks, Lifetimes);
        CanReturn = blocks.Any(block => block.Branches.Exists(branch => branch.Destination == blocks.Count - 1));
    }

    public SlotTable Slots { get; }

    public StepList Steps { get; }

    public Lifetimes Lifetimes { get; }

    public Nodes Nodes { get; }

    public bool CanReturn { get; }

    public IAssemblySymbol? Assembly { get; init; }

    public bool IsAsync { get; init; }

    public bool IsIterator { get; init; }

    /// <summary>Whether the method notes in its object that it has run: in a flag, a state or the remembered result.</summary>
    public Lazy<bool>? HasLatch { get; init; }

    public static FunctionGraph WithoutBranches(SlotTable slots, IEnumerable<Step> body)
    {
        var steps = new StepList();
        foreach (var step in body)
        {
            steps.Add(step);
        }

        var exit = new Block(1) { Start = steps.Count, End = steps.Count };
        return new FunctionGraph(slots, steps, [new Block(0) { End = steps.Count, Branches = { new Branch(BranchKind.Jump, exit.Ordinal) } }, exit]);
    }

    public bool IsInSameAssembly(ISymbol symbol) => symbol.ContainingAssembly?.Name == Assembly?.Name;
}
