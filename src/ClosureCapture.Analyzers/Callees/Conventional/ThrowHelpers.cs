using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ClosureCapture.Analyzers.Callees.Conventional;

/// <summary>Tells the methods that never return. Every call is asked about, so no body is bound and no file is opened.</summary>
internal static class ThrowHelpers
{
    public static bool Include(IMethodSymbol method) => method.HasAttribute("DoesNotReturnAttribute")
        || (method is { ReturnsVoid: true, IsAsync: false } && !method.IsOverridable()
            && (method.DeclaringSyntaxReferences.FirstOrDefault() is { } declaration ? OnlyThrows(declaration.GetSyntax()) : IsNamedLikeOne(method)));

    // A method that is yet to be written throws too, but is not meant to.
    private static bool OnlyThrows(SyntaxNode declaration) => declaration.ChildNodes().LastOrDefault() switch
    {
        ArrowExpressionClauseSyntax { Expression: ThrowExpressionSyntax only } => only.Expression,
        BlockSyntax { Statements.Count: 1 } body => (body.Statements[0] as ThrowStatementSyntax)?.Expression,
        _ => null,
    } is { } thrown and not LiteralExpressionSyntax && !thrown.DescendantTokens().Any(static token => token.ValueText == nameof(NotImplementedException));

    // The base library marks its own.
    private static bool IsNamedLikeOne(IMethodSymbol method) =>
        method.IsStatic && Verbs.Throwing.Start(method) && !Verbs.Conditional.OccurIn(method) && !method.ContainingType.BuildsOnBaseLibrary();
}
