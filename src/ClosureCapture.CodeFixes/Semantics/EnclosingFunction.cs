namespace ClosureCapture.CodeFixes.Semantics;

/// <summary>Which function a piece of code belongs to.</summary>
internal static class EnclosingFunction
{
    /// <summary>The innermost lambda, local function, query clause or member that runs <paramref name="node"/>.</summary>
    public static SyntaxNode Of(SyntaxNode node) =>
        node.Ancestors().First(outer => outer switch
        {
            AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax or QueryBodySyntax or CompilationUnitSyntax => true,
            _ => outer is MemberDeclarationSyntax and not GlobalStatementSyntax,
        });
}
