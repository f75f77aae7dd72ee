namespace ClosureCapture.CodeFixes.Semantics;

/// <summary>The local that a closure, or an object made from it, is assigned to.</summary>
internal static class DelegateHolder
{
    public static CapturedVariable? Of(SyntaxNode creation, MemberIndex member)
    {
        var store = creation.Ancestors().FirstOrDefault(outer => outer is VariableDeclaratorSyntax or AssignmentExpressionSyntax or StatementSyntax);
        var symbol = store switch
        {
            VariableDeclaratorSyntax declarator => member.Model.GetDeclaredSymbol(declarator),
            AssignmentExpressionSyntax assignment => member.Model.GetSymbolInfo(assignment.Left).Symbol,
            _ => null,
        };
        return symbol is ILocalSymbol ? member.VariableOf(symbol) : null;
    }

    public static bool IsCalled(SimpleNameSyntax use) =>
        use.Parent is InvocationExpressionSyntax
        || use.Parent is MemberAccessExpressionSyntax or ConditionalAccessExpressionSyntax
        && use.Parent.DescendantTokens().Take(4).Any(token => token.ValueText == nameof(Action.Invoke));

    /// <summary>Whether the use may run the closure, as a call, a <c>Lazy</c>'s value or an enumeration does.</summary>
    public static bool MayRun(SimpleNameSyntax use) =>
        use.Parent is InvocationExpressionSyntax or MemberAccessExpressionSyntax or ConditionalAccessExpressionSyntax or CommonForEachStatementSyntax;
}
