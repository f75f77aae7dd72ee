namespace ClosureCapture.CodeFixes.Semantics;

/// <summary>Whether evaluating a stretch of code can call anything.</summary>
internal static class SideEffects
{
    /// <param name="span">May end in the middle of an expression.</param>
    public static bool MayRunOtherCode(MemberIndex member, TextSpan span) =>
        member.Inactive.Any(branch => span.Contains(branch.Span))
        || member.Parts
            .SelectMany(part => part.DescendantNodes(span, node => !span.Contains(node.Span) || !IsFunction(node)))
            .Any(node => span.Contains(node.Span) ? MayCall(node, member.Model) : span.Contains(node.SpanStart) && FollowsConstructor(node));

    private static bool IsFunction(SyntaxNode node) => node is AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax;

    private static bool MayCall(SyntaxNode node, SemanticModel model) => node switch
    {
        SimpleNameSyntax or MemberAccessExpressionSyntax => model.GetSymbolInfo(node).Symbol is IPropertySymbol,
        TypeSyntax or InstanceExpressionSyntax or LiteralExpressionSyntax or LocalDeclarationStatementSyntax => false,
        _ => node is ExpressionSyntax or StatementSyntax && !IsFunction(node),
    };

    // Other expressions call nothing until all their operands are evaluated.
    private static bool FollowsConstructor(SyntaxNode node) =>
        node is InitializerExpressionSyntax { Parent: BaseObjectCreationExpressionSyntax or WithExpressionSyntax };
}
