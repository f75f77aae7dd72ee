using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Captures;

/// <summary>The closures of one method, accessor or initializer, and the variables that they capture.</summary>
internal sealed class MemberCaptures(IOperation root)
{
    public IOperation Root => root;

    public Dictionary<ISymbol, Closure> Closures { get; } = new(SymbolEqualityComparer.Default);

    public Dictionary<ISymbol, Variable> Variables { get; } = new(SymbolEqualityComparer.Default);

    /// <summary>Locals that are initialized with a lambda and never assigned again: calling one is as calling a local function.</summary>
    public Dictionary<ISymbol, Closure> NamedLambdas { get; } = new(SymbolEqualityComparer.Default);

    /// <summary>The <c>goto</c> statements that jump backward, and so make loops.</summary>
    public List<Microsoft.CodeAnalysis.Operations.IBranchOperation> BackwardJumps { get; } = [];

    public bool HasGoto { get; set; }

    public bool HasGotoLoop => BackwardJumps.Count > 0;
}
