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
        SimpleNameSyntax or MemberAccessExpressionSyntax or ElementAccessExpressionSyntax =>
            !IsOnlyAssigned(node) && model.GetSymbolInfo(node).Symbol is IPropertySymbol property && MayRunOwnCode(property),
        BinaryExpressionSyntax or CastExpressionSyntax or ParenthesizedExpressionSyntax =>
            model.GetSymbolInfo(node).Symbol is IMethodSymbol { MethodKind: not MethodKind.BuiltinOperator },
        TypeSyntax or InstanceExpressionSyntax or LiteralExpressionSyntax or LocalDeclarationStatementSyntax => false,
        _ => node is ExpressionSyntax or StatementSyntax && !IsFunction(node),
    };

    // A setter runs after the value has been evaluated.
    private static bool IsOnlyAssigned(SyntaxNode node) =>
        (node is SimpleNameSyntax name ? NameBinding.WithQualifier(name) : node) is { Parent: AssignmentExpressionSyntax assignment } target
        && assignment.IsKind(SyntaxKind.SimpleAssignmentExpression) && assignment.Left == target;

    // A library's getter knows nothing of our variables, unless it is overridden or runs a delegate, as a Lazy's value does.
    private static bool MayRunOwnCode(IPropertySymbol property) =>
        property.DeclaringSyntaxReferences.IsEmpty
            ? property.IsAbstract || property.IsVirtual || property.IsOverride || property.Name is "Value" or "Result"
            : !StorageMember.IsStorage(property);

    // Other expressions call nothing until all their operands are evaluated.
    private static bool FollowsConstructor(SyntaxNode node) =>
        node is InitializerExpressionSyntax { Parent: BaseObjectCreationExpressionSyntax or WithExpressionSyntax };
}
