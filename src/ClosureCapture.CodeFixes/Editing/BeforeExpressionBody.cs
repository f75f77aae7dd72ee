namespace ClosureCapture.CodeFixes.Editing;

/// <summary>The place before the expression body of a lambda, a local function or a method, which becomes a block.</summary>
internal sealed class BeforeExpressionBody(ExpressionSyntax body, SyntaxToken arrow, bool returnsValue, Layout layout) : InsertionPoint(body, layout)
{
    public override string Indent => OwnerIndent + Layout.Unit;

    private SyntaxNode Owner => Node.Parent is ArrowExpressionClauseSyntax clause ? clause.Parent! : Node.Parent!;

    private string OwnerIndent => Layout.IndentAt(arrow.GetPreviousToken().SpanStart);

    /// <returns>Null if <paramref name="node"/> is no such body.</returns>
    public static BeforeExpressionBody? For(SyntaxNode node, SemanticModel model, Layout layout)
    {
        var (arrow, function) = node.Parent switch
        {
            LambdaExpressionSyntax lambda when lambda.ExpressionBody == node => (lambda.ArrowToken, model.GetSymbolInfo(lambda).Symbol),
            ArrowExpressionClauseSyntax { Parent: { } owner } clause => (clause.ArrowToken, model.GetDeclaredSymbol(owner)),
            _ => default,
        };
        if (function is not IMethodSymbol method || node.GetLeadingTrivia().Any(trivia => trivia.IsDirective))
        {
            return null;
        }

        var returnsNothing = method.ReturnsVoid
            || method is { IsAsync: true, ReturnType: INamedTypeSymbol { Arity: 0 } }
            || node is ThrowExpressionSyntax;
        return new BeforeExpressionBody((ExpressionSyntax)node, arrow, !returnsNothing, layout);
    }

    public override Edits Insert(IReadOnlyList<string> statements, Edits edits)
    {
        var isLambda = Owner is LambdaExpressionSyntax;
        var open = Layout.OpenBrace(OwnerIndent);
        var beforeArrow = arrow.GetPreviousToken();
        if (isLambda)
        {
            edits.Insert(arrow.Span.End, open);
        }
        else
        {
            var isBare = beforeArrow.TrailingTrivia.Concat(arrow.LeadingTrivia).All(trivia => string.IsNullOrWhiteSpace(trivia.ToFullString()));
            edits.Replace(isBare ? TextSpan.FromBounds(beforeArrow.Span.End, arrow.Span.End) : arrow.Span, open);
        }

        BreakBefore(arrow, Layout.NewLine + Lines(statements) + Indent + (returnsValue ? "return " : ""), edits);
        if (Layout.IndentAt(Node.SpanStart) == OwnerIndent)
        {
            Layout.IndentRest(Node, edits);
        }

        var close = Layout.NewLine + OwnerIndent + "}";
        return isLambda ? edits.Insert(Node.Span.End, ";" + close) : edits.Insert(Owner.Span.End, close);
    }
}
