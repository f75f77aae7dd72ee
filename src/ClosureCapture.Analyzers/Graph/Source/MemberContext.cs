using ClosureCapture.Analyzers.Captures;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Graph.Source;

/// <summary>What the graphs of a member and of all its closures are built from.</summary>
internal sealed record MemberContext(MemberCaptures Captures, IMemberTraits Traits)
{
    public Dictionary<SyntaxNode, List<Variable>> Polls { get; } = Polling.In(Captures, Traits);

    public OptionalLoops OptionalLoops { get; } = new(Captures);

    private ImmutableHashSet<ISymbol?> Reassigned => field ??= Captures.Root.Descendants().OfType<ILocalReferenceOperation>()
        .Where(static local => Writes.WriterOf(local) is not null).Select(static local => local.Local).ToImmutableHashSet<ISymbol?>(SymbolEqualityComparer.Default);

    /// <summary>Whether the value is a local that is assigned again, as an index is and a limit is not.</summary>
    public bool IsCounter(IOperation value) => value is ILocalReferenceOperation local && Reassigned.Contains(local.Local);

    public bool IsInSameAssembly(ISymbol symbol) => symbol.ContainingAssembly.IsSameAs(Captures.Root.SemanticModel?.Compilation.Assembly);
}
