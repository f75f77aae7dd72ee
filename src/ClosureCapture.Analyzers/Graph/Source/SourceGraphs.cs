using ClosureCapture.Analyzers.Captures;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Graph.Source;

/// <summary>Builds the graphs of source that the analysis of one member needs, each at most once. Broken code may have none.</summary>
internal sealed class SourceGraphs(SourceBodies bodies, IMemberTraits traits, CancellationToken cancellationToken)
{
    private readonly Dictionary<SyntaxNode, SourceGraph?> members = [];
    private readonly Dictionary<ISymbol, Lazy<SourceGraph?>> closures = new(SymbolEqualityComparer.Default);

    /// <param name="host">A closure of the member, or null for the member's own body.</param>
    public SourceGraph? Of(MemberCaptures captures, Closure? host)
    {
        var chain = new Stack<Closure>();
        for (; host is not null; host = host.Parent)
        {
            chain.Push(host);
        }

        var graph = OfMember(captures.Root.Syntax, () => captures);
        while (chain.Count > 0)
        {
            graph = OfClosure(chain.Pop().Symbol);
        }

        return graph;
    }

    /// <summary>All that a call of the method runs: one body, or the several parts of a primary constructor.</summary>
    public IEnumerable<FunctionGraph> Of(IMethodSymbol method, Compilation compilation)
    {
        FunctionGraph? OfDeclaration(SyntaxNode declaration) => OfMember(
            declaration, () => bodies.Bind(declaration, compilation) is { Parent: null } root ? CaptureWalker.Walk(root, cancellationToken) : null);

        IEnumerable<FunctionGraph?> graphs = method.IsClosure() ? [OfClosure(method)] : method.DeclaringSyntaxReferences[0].GetSyntax(cancellationToken) switch
        {
            TypeDeclarationSyntax type => PrimaryConstructors.Parts(method, type, OfDeclaration),
            var declaration => [OfDeclaration(declaration)],
        };
        return graphs.OfType<FunctionGraph>();
    }

    // A closure's graph is known once that of the function around it is built.
    private SourceGraph? OfClosure(IMethodSymbol closure) => closures.TryGetValue(closure, out var graph) ? graph.Value : null;

    private SourceGraph? OfMember(SyntaxNode declaration, Func<MemberCaptures?> walk)
    {
        if (!members.TryGetValue(declaration, out var graph))
        {
            graph = walk() is { } captures ? Build(Create(captures.Root), null, new MemberContext(captures, traits)) : null;
            members.Add(declaration, graph);
        }

        return graph;
    }

    private SourceGraph? Build(ControlFlowGraph? flow, IMethodSymbol? closure, MemberContext member)
    {
        if (flow is null)
        {
            return null;
        }

        var (slots, steps, root) = (new SourceSlots(flow, closure, member.Captures), new SourceSteps(), member.Captures.Root);
        var lowering = new Lowering(flow, slots, steps, member);
        var blockLowering = new BlockLowering(lowering, steps, member);
        var blocks = new List<Block>();
        foreach (var block in flow.Blocks)
        {
            cancellationToken.ThrowIfCancellationRequested();
            blocks.Add(blockLowering.Lower(block));
        }

        foreach (var function in flow.LocalFunctions)
        {
            closures[function] = new(() => Build(flow.GetLocalFunctionControlFlowGraph(function, cancellationToken), function, member), LazyThreadSafetyMode.None);
        }

        foreach (var lambda in lowering.Lambdas)
        {
            closures[lambda.Symbol] = new(
                () => Build(flow.GetAnonymousFunctionControlFlowGraph(lambda, cancellationToken), lambda.Symbol, member), LazyThreadSafetyMode.None);
        }

        return new SourceGraph(slots.Table, steps, blocks, member.Captures)
        {
            Assembly = root.SemanticModel?.Compilation.Assembly,
            IsAsync = closure?.IsAsync ?? (root.Syntax as BaseMethodDeclarationSyntax)?.Modifiers.Any(SyntaxKind.AsyncKeyword) == true,
            IsIterator = lowering.Yields,
            HasLatch = closure is null ? new(() => Latches.IsIn(root), LazyThreadSafetyMode.None) : null,
        };
    }

    private ControlFlowGraph? Create(IOperation root) => root switch
    {
        IMethodBodyOperation method => ControlFlowGraph.Create(method, cancellationToken),
        IConstructorBodyOperation constructor => ControlFlowGraph.Create(constructor, cancellationToken),
        IBlockOperation block => ControlFlowGraph.Create(block, cancellationToken),
        IFieldInitializerOperation field => ControlFlowGraph.Create(field, cancellationToken),
        IPropertyInitializerOperation property => ControlFlowGraph.Create(property, cancellationToken),
        _ => null,
    };
}
