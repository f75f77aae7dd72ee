namespace ClosureCapture.Analyzers.Captures;

/// <summary>The closures of one method, accessor or initializer, and the variables that they capture.</summary>
internal sealed class MemberCaptures(IOperation root)
{
    public IOperation Root => root;

    public Dictionary<ISymbol, Closure> Closures { get; } = new(SymbolEqualityComparer.Default);

    public Dictionary<ISymbol, Variable> Variables { get; } = new(SymbolEqualityComparer.Default);

    /// <summary>The fields and parts that count as variables too; see <see cref="MemberVariables"/>.</summary>
    public List<Variable> Members { get; } = [];

    /// <summary>Every mention of a field, property or element, and every call.</summary>
    public List<Access> Accesses { get; } = [];

    /// <summary>Locals that are initialized with a lambda and never assigned again: calling one is as calling a local function.</summary>
    public Dictionary<ISymbol, Closure> NamedLambdas { get; } = new(SymbolEqualityComparer.Default);

    /// <summary>The <c>goto</c> statements that jump backward, and so make loops.</summary>
    public List<Microsoft.CodeAnalysis.Operations.IBranchOperation> BackwardJumps { get; } = [];

    public bool HasGoto { get; set; }

    public bool HasGotoLoop => BackwardJumps.Count > 0;
}

/// <param name="Host">The closure that contains the operation, or null for the member's own body.</param>
/// <param name="Referent">For a <c>ref</c> local, the field that it stands for.</param>
internal sealed record Access(IOperation Operation, Closure? Host, ISymbol? Referent = null)
{
    public ISymbol? Variable => Referent ?? Storage.VariableOf(Operation);
}
