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

    /// <summary>The places in some code that may run the closure, through its local or through a collection that it is put in.</summary>
    public static IEnumerable<SimpleNameSyntax> RunsIn(SyntaxNode code, SyntaxNode creation, MemberIndex member)
    {
        var own = Of(creation, member)?.UsesIn(code).ToList() ?? [];
        var handovers = own.Append(creation).Select(value => value.FirstAncestorOrSelf<ExpressionStatementSyntax>()).OfType<ExpressionStatementSyntax>().ToList();
        var collections = handovers.Select(handover => ReceiverOf(handover.Expression)).OfType<ExpressionSyntax>()
            .Select(receiver => member.Model.GetSymbolInfo(receiver).Symbol).Where(symbol => symbol is ILocalSymbol or IParameterSymbol or IFieldSymbol);
        return own.Where(MayRun).Concat(collections.SelectMany(symbol => member.VariableOf(symbol!).UsesIn(code)).Where(use => !IsOnlyFilledOrCounted(use)));

        bool IsOnlyFilledOrCounted(SimpleNameSyntax use) =>
            handovers.Exists(handover => handover.Contains(use))
            || use.Parent is MemberAccessExpressionSyntax { Name.Identifier.ValueText: nameof(List<>.Add) or nameof(List<>.Count) or nameof(Array.Length) };
    }

    public static bool IsCalled(SimpleNameSyntax use) =>
        use.Parent is InvocationExpressionSyntax
        || use.Parent is MemberAccessExpressionSyntax or ConditionalAccessExpressionSyntax
        && use.Parent.DescendantTokens().Take(4).Any(token => token.ValueText == nameof(Action.Invoke));

    /// <summary>Whether the use may run the closure, as a call, a <c>Lazy</c>'s value or an enumeration does.</summary>
    private static bool MayRun(SimpleNameSyntax use) =>
        use.Parent is InvocationExpressionSyntax or MemberAccessExpressionSyntax or ConditionalAccessExpressionSyntax or CommonForEachStatementSyntax;

    private static ExpressionSyntax? ReceiverOf(ExpressionSyntax handover) => handover switch
    {
        InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax method } => method.Expression,
        AssignmentExpressionSyntax { Left: ElementAccessExpressionSyntax element } => element.Expression,
        _ => null,
    };
}
