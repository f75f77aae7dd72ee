using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ClosureCapture.Analyzers.Captures;

internal static class LoopForms
{
    public static bool IsLoop(SyntaxNode? node) =>
        node is ForStatementSyntax or CommonForEachStatementSyntax or WhileStatementSyntax or DoStatementSyntax;

    /// <summary>Whether the lambda goes to a method that is taken to call it once for each element.</summary>
    public static bool IsLoopBody(IOperation lambda) => Use.CallTaking(lambda) is ({ } call, not null) && Repeats(call.TargetMethod.Name);

    /// <summary>The part of a loop whose variables are new each time, for any node that the two tests above may call a loop.</summary>
    public static SyntaxNode? BodyOf(SyntaxNode node) => (SyntaxKind)node.RawKind switch
    {
        SyntaxKind.ForStatement => ((ForStatementSyntax)node).Statement,
        SyntaxKind.ForEachStatement or SyntaxKind.ForEachVariableStatement => ((CommonForEachStatementSyntax)node).Statement,
        SyntaxKind.WhileStatement => ((WhileStatementSyntax)node).Statement,
        SyntaxKind.DoStatement => ((DoStatementSyntax)node).Statement,
        SyntaxKind.SelectClause => ((SelectClauseSyntax)node).Expression,
        SyntaxKind.LetClause => ((LetClauseSyntax)node).Expression,
        SyntaxKind.SimpleLambdaExpression or SyntaxKind.ParenthesizedLambdaExpression or SyntaxKind.AnonymousMethodExpression
            when IsArgumentOfRepeater(node) => ((AnonymousFunctionExpressionSyntax)node).Body,
        _ => null,
    };

    private static bool Repeats(string method) => method is "ForEach" or "Select";

    private static bool IsArgumentOfRepeater(SyntaxNode lambda)
    {
        var callee = lambda.Parent?.FirstAncestorOrSelf<InvocationExpressionSyntax>()?.Expression;
        var name = (callee as MemberAccessExpressionSyntax)?.Name ?? (callee as MemberBindingExpressionSyntax)?.Name ?? callee as SimpleNameSyntax;
        return name is not null && Repeats(name.Identifier.ValueText);
    }
}
