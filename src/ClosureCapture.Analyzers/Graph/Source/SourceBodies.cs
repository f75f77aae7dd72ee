namespace ClosureCapture.Analyzers.Graph.Source;

/// <summary>Binds the code that one member calls. It is not shared between members, because it keeps all that it has bound.</summary>
/// <param name="own">The compilation under analysis.</param>
internal sealed class SourceBodies(Compilation own, CancellationToken cancellationToken)
{
    private readonly Dictionary<SyntaxTree, SemanticModel> models = [];

    /// <summary>The operations of a method of the compilation under analysis that cannot be overridden.</summary>
    public IOperation? OfFixed(IMethodSymbol method) =>
        !method.IsOverridable() && (method.PartialImplementationPart ?? method).DeclaringSyntaxReferences.FirstOrDefault() is { } declaration
            ? Bind(declaration.GetSyntax(cancellationToken), own)
            : null;

    public IOperation? Bind(SyntaxNode declaration, Compilation compilation)
    {
        var tree = declaration.SyntaxTree;
        if (!models.TryGetValue(tree, out var model) && compilation.ContainsSyntaxTree(tree))
        {
            // A callee in another file can be bound in no other way. What is learned from it is cached for the compilation.
#pragma warning disable RS1030
            models.Add(tree, model = compilation.GetSemanticModel(tree));
#pragma warning restore RS1030
        }

        return model?.GetOperation(declaration, cancellationToken);
    }
}
