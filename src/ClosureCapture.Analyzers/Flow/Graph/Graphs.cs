using ClosureCapture.Analyzers.Calls;
using ClosureCapture.Analyzers.Captures;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Flow.Graph;

/// <summary>Builds the graphs that the analysis of one member needs, each at most once. Broken code may have none.</summary>
internal sealed class Graphs(Bodies bodies, Implementations implementations, CancellationToken cancellationToken)
{
    private readonly Dictionary<SyntaxNode, FunctionGraph?> members = [];
    private readonly Dictionary<ISymbol, Lazy<FunctionGraph?>> closures = new(SymbolEqualityComparer.Default);

    /// <param name="host">A closure of the member, or null for the member's own body.</param>
    public FunctionGraph? Of(MemberCaptures captures, Closure? host)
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

    /// <summary>A closure's graph is known once that of the function around it is built.</summary>
    public FunctionGraph? OfClosure(IMethodSymbol closure) => closures.TryGetValue(closure, out var graph) ? graph.Value : null;

    public FunctionGraph? OfMember(SyntaxNode declaration) =>
        OfMember(declaration, () => bodies.Bind(declaration) is { Parent: null } root ? CaptureWalker.Walk(root, cancellationToken) : null);

    private FunctionGraph? OfMember(SyntaxNode declaration, Func<MemberCaptures?> walk)
    {
        if (!members.TryGetValue(declaration, out var graph))
        {
            graph = walk() is { } captures ? Build(Create(captures.Root), null, new Member(captures, implementations)) : null;
            members.Add(declaration, graph);
        }

        return graph;
    }

    private FunctionGraph? Build(ControlFlowGraph? flow, IMethodSymbol? closure, Member member)
    {
        if (flow is null)
        {
            return null;
        }

        var graph = new FunctionGraph(flow, closure, member, cancellationToken);
        foreach (var function in flow.LocalFunctions)
        {
            closures[function] = new(
                () => Build(flow.GetLocalFunctionControlFlowGraph(function, cancellationToken), function, member), LazyThreadSafetyMode.None);
        }

        foreach (var lambda in graph.Lambdas)
        {
            closures[lambda.Symbol] = new(
                () => Build(flow.GetAnonymousFunctionControlFlowGraph(lambda, cancellationToken), lambda.Symbol, member), LazyThreadSafetyMode.None);
        }

        return graph;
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
