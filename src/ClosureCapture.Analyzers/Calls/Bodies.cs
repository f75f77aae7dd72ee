namespace ClosureCapture.Analyzers.Calls;

/// <summary>Binds the code that one member calls. It is not shared between members, because it keeps all that it has bound.</summary>
internal sealed class Bodies(Callees callees, CancellationToken cancellationToken)
{
    private readonly Dictionary<SyntaxTree, SemanticModel> models = [];

    /// <param name="method">One of <see cref="Implementations"/>.</param>
    public IOperation? Of(IMethodSymbol method) => Bind(method.DeclaringSyntaxReferences[0].GetSyntax(cancellationToken));

    /// <summary>The operations of a method of this compilation that cannot be overridden.</summary>
    public IOperation? OfFixed(IMethodSymbol method) =>
        method is { IsVirtual: false, IsOverride: false } && callees.Implementations.Of(method, false, null, false) is { Length: 1 } bodies
            ? Of(bodies[0])
            : null;

    public IOperation? Bind(SyntaxNode declaration) => ModelOf(declaration.SyntaxTree)?.GetOperation(declaration, cancellationToken);

    private SemanticModel? ModelOf(SyntaxTree tree)
    {
        if (!models.TryGetValue(tree, out var model) && callees.Compilation.ContainsSyntaxTree(tree))
        {
            // A callee in another file can be bound in no other way. What is learned from it is cached for the compilation.
#pragma warning disable RS1030
            models.Add(tree, model = callees.Compilation.GetSemanticModel(tree));
#pragma warning restore RS1030
        }

        return model;
    }
}
