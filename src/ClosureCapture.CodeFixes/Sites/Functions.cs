namespace ClosureCapture.CodeFixes.Sites;

/// <summary>Which function a piece of code belongs to.</summary>
internal static class Functions
{
    /// <summary>The innermost lambda, local function, query clause or member that runs <paramref name="node"/>.</summary>
    public static SyntaxNode Around(SyntaxNode node) =>
        node.Ancestors().First(outer => outer switch
        {
            AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax or QueryBodySyntax or CompilationUnitSyntax => true,
            _ => outer is MemberDeclarationSyntax and not GlobalStatementSyntax,
        });

    /// <summary>The member that holds <paramref name="node"/>; for top-level statements, all of them.</summary>
    public static IReadOnlyList<SyntaxNode> MemberAround(SyntaxNode node) =>
        node.FirstAncestorOrSelf<MemberDeclarationSyntax>() switch
        {
            GlobalStatementSyntax { Parent: CompilationUnitSyntax unit } => [.. unit.Members.OfType<GlobalStatementSyntax>()],
            { } member => [member],
            null => [node],
        };
}
