using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ClosureCapture.Analyzers.Tests.Rewrites;

/// <summary>Other spellings of a test.</summary>
internal static class Conditions
{
    public static Edit? CompareWithConstant(SyntaxNode node, SemanticModel model, string comparison) =>
        Test(node, model) is var (operand, value) ? Edit.Replace((ExpressionSyntax)node, $"{operand.AsOperand()} {comparison} {value}") : null;

    public static Edit? UsePropertyPattern(SyntaxNode node, SemanticModel model) =>
        Test(node, model) is (MemberAccessExpressionSyntax member, var value) && model.GetSymbolInfo(member).Symbol is { IsStatic: false }
            ? Edit.Replace((ExpressionSyntax)node, $"{member.Expression} is {{ {member.Name}: {value} }}")
            : null;

    public static Edit? UseNot(SyntaxNode node, SemanticModel model) => node switch
    {
        BinaryExpressionSyntax { OperatorToken.Text: "==" } test when IsFalse(test.Right) && model.IsBoolean(test.Left) =>
            Edit.Replace(test, test.Left.Negated()),
        IsPatternExpressionSyntax test when IsFalse(test.Pattern) && model.IsBoolean(test.Expression) =>
            Edit.Replace(test, test.Expression.Negated()),
        IsPatternExpressionSyntax { Pattern: RecursivePatternSyntax { Type: null, Designation: null, PropertyPatternClause.Subpatterns: [var only] } } test
            when IsFalse(only.Pattern) && model.GetTypeInfo(test.Expression).Nullability.FlowState == NullableFlowState.NotNull =>
            Edit.Replace(test, $"!{test.Expression.AsOperand()}.{only.ExpressionColon!.Expression}"),
        _ => null,
    };

    public static Edit? KeepInLocal(SyntaxNode node, SemanticModel model) =>
        node is IfStatementSyntax branch && model.IsBoolean(branch.Condition)
            ? Edit.Hoist(branch, $"var outcome = {branch.Condition};", branch.Condition, "outcome")
            : null;

    /// <summary>Reads <c>!x</c> as "x is false", and a condition that is a plain <c>x</c> as "x is true".</summary>
    private static (ExpressionSyntax Operand, string Value)? Test(SyntaxNode node, SemanticModel model) => node switch
    {
        PrefixUnaryExpressionSyntax { OperatorToken.Text: "!" } not when model.IsBoolean(not.Operand) => (not.Operand, "false"),
        ExpressionSyntax plain and (IdentifierNameSyntax or MemberAccessExpressionSyntax or InvocationExpressionSyntax)
            when IsCondition(plain) && model.IsBoolean(plain) => (plain, "true"),
        _ => null,
    };

    private static bool IsCondition(ExpressionSyntax expression) =>
        expression.Parent is IfStatementSyntax or WhileStatementSyntax or DoStatementSyntax
        || (expression.Parent is ConditionalExpressionSyntax choice && choice.Condition == expression);

    private static bool IsFalse(SyntaxNode node) => node.ToString() == "false";
}
