using ClosureCapture.CodeFixes.Editing;
using ClosureCapture.CodeFixes.Semantics;

namespace ClosureCapture.CodeFixes.Rewrites;

/// <summary>Puts the call that makes a closure where the closure was.</summary>
internal static class Replacement
{
    /// <summary>Parentheses, a cast or a <c>new Action(...)</c> around the closure go with it, since the call needs none.</summary>
    public static void CallInPlaceOfClosure(FixSite site, string callee, FreeVariables free, Edits edits)
    {
        var replaced = site.Closure;
        while (Wrapper(replaced, site.Model) is { } wrapper && CanDrop(wrapper, replaced))
        {
            replaced = wrapper;
        }

        edits.Replace(replaced.Span, $"{callee}({string.Join(", ", free.Values.Select(value => value.Name))})");
    }

    private static SyntaxNode? Wrapper(SyntaxNode node, SemanticModel model) => node.Parent switch
    {
        ParenthesizedExpressionSyntax parentheses => parentheses,
        CastExpressionSyntax cast
            when node is AnonymousFunctionExpressionSyntax or ParenthesizedExpressionSyntax { Expression: LambdaExpressionSyntax }
            && model.GetTypeInfo(cast).Type is { TypeKind: TypeKind.Delegate } => cast,
        ArgumentSyntax { Parent.Parent: BaseObjectCreationExpressionSyntax creation } when node is AnonymousFunctionExpressionSyntax
            && model.GetTypeInfo(creation).Type is { TypeKind: TypeKind.Delegate } => creation,
        _ => null,
    };

    // No comment may be lost, and `return(...)` must not become one word.
    private static bool CanDrop(SyntaxNode wrapper, SyntaxNode inner) =>
        wrapper.DescendantTrivia().All(trivia =>
            !wrapper.Span.Contains(trivia.Span) || inner.Span.Contains(trivia.Span) || string.IsNullOrWhiteSpace(trivia.ToFullString()))
        && !SyntaxFacts.IsIdentifierPartCharacter(wrapper.SyntaxTree.GetText()[Math.Max(wrapper.SpanStart - 1, 0)]);
}
