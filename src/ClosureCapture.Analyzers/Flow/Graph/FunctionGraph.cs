using ClosureCapture.Analyzers.Captures;
using Microsoft.CodeAnalysis.FlowAnalysis;

namespace ClosureCapture.Analyzers.Flow.Graph;

/// <summary>The body of a member, lambda or local function, lowered to steps and paths.</summary>
internal sealed class FunctionGraph
{
    private readonly Member member;
    private ILookup<SyntaxNode, CallStep>? callsBySyntax;

    public FunctionGraph(ControlFlowGraph graph, IMethodSymbol? closure, Member member, CancellationToken cancellationToken)
    {
        this.member = member;
        Slots = new SlotTable(graph, closure, member.Captures);
        var lowering = new Lowering(graph, Slots, Steps, member);
        var blockStarts = new int[graph.Blocks.Length + 1];
        var guards = new (Guard? Conditional, Guard? FallThrough)[graph.Blocks.Length];
        foreach (var block in graph.Blocks)
        {
            cancellationToken.ThrowIfCancellationRequested();
            lowering.Lower(block);
            if (block is { ConditionKind: not ControlFlowConditionKind.None, BranchValue: { } condition })
            {
                var jumpsWhen = block.ConditionKind == ControlFlowConditionKind.WhenTrue;
                var conditional = Guard.For(condition, jumpsWhen, lowering.Values);
                var fallThrough = Guard.For(condition, !jumpsWhen, lowering.Values);
                guards[block.Ordinal] = (conditional, fallThrough);

                // The branch reads its place, which has to stay alive until then.
                Steps.Add(new BranchStep(condition, (conditional ?? fallThrough)?.Place));
            }

            blockStarts[block.Ordinal + 1] = Steps.Count;
        }

        Lambdas = lowering.Lambdas;
        Lifetimes = new Lifetimes(graph, blockStarts, member);
        Nodes = new Nodes(graph, blockStarts, guards, Lifetimes);
    }

    public MemberCaptures Captures => member.Captures;

    public SlotTable Slots { get; }

    public StepList Steps { get; } = new();

    public Lifetimes Lifetimes { get; }

    public Nodes Nodes { get; }

    public List<IFlowAnonymousFunctionOperation> Lambdas { get; }

    /// <summary>What the function may be waiting on for work to end, and where.</summary>
    public List<SignalUse> Signals => field ??= SignalUses.In(Steps);

    public bool IsDeclaredHere(ISymbol symbol) => member.Implementations.IsDeclaredHere(symbol);

    /// <summary>The step that calls the site's closure or makes a delegate of it.</summary>
    public CallStep? OriginOf(Site site) =>
        (callsBySyntax ??= Steps.Calls.ToLookup(static call => call.Operation.Syntax))[site.Operation.Syntax]
            .FirstOrDefault(call => call.Method.OriginalDefinition.IsSameAs(site.Closure.Symbol));
}
