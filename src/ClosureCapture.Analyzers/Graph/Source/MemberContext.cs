using ClosureCapture.Analyzers.Captures;

namespace ClosureCapture.Analyzers.Graph.Source;

/// <summary>What the graphs of a member and of all its closures are built from.</summary>
internal sealed record MemberContext(MemberCaptures Captures, IMemberTraits Traits)
{
    public Dictionary<SyntaxNode, List<Variable>> Polls { get; } = Polling.In(Captures, Traits);

    public OptionalLoops OptionalLoops { get; } = new(Captures);

    public bool IsInSameAssembly(ISymbol symbol) => symbol.ContainingAssembly.IsSameAs(Captures.Root.SemanticModel?.Compilation.Assembly);
}
