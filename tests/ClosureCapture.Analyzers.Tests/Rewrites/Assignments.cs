using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ClosureCapture.Analyzers.Tests.Rewrites;

/// <summary>Other spellings of a write.</summary>
internal static class Assignments
{
    public static Edit? SpellOut(SyntaxNode node, SemanticModel model) =>
        Update(node, model) is var (target, sign, amount) && target.IsRepeatable()
            ? Edit.Replace((ExpressionSyntax)node, $"{target} = {target} {sign} {amount}")
            : null;

    public static Edit? Compound(SyntaxNode node, SemanticModel model) => node switch
    {
        AssignmentExpressionSyntax { OperatorToken.Text: "=", Right: BinaryExpressionSyntax { OperatorToken.Text: "+" or "-" or "*" or "|" } sum } assignment
            when assignment.Left.IsRepeatable() && AreSame(assignment.Left, sum.Left) && model.IsBuiltIn(sum) =>
            Edit.Replace(assignment, $"{assignment.Left} {sum.OperatorToken}= {sum.Right}"),
        ExpressionSyntax step and not AssignmentExpressionSyntax when Update(step, model) is var (target, sign, amount) =>
            Edit.Replace(step, $"{target} {sign}= {amount}"),
        _ => null,
    };

    public static Edit? ExtremeToIf(SyntaxNode node, SemanticModel model)
    {
        if (node is not ExpressionStatementSyntax statement || Assignment(statement, model) is not (var target, InvocationExpressionSyntax call)
            || call.Expression.ToString() is not (("Math.Max" or "Math.Min") and var method)
            || call.ArgumentList.Arguments.Select(argument => argument.Expression).Where(value => !AreSame(value, target)).ToList() is not [var other])
        {
            return null;
        }

        var (setup, candidate) = other.IsRepeatable() ? ("", other.ToString()) : ($"var candidate = {other}; ", "candidate");
        return Edit.Replace(statement, $"{setup}if ({candidate} {(method == "Math.Max" ? '>' : '<')} {target}) {target} = {candidate};");
    }

    public static Edit? IfToExtreme(SyntaxNode node, SemanticModel model)
    {
        if (node is not IfStatementSyntax { Else: null, Condition: BinaryExpressionSyntax { OperatorToken.Text: ">" or ">=" or "<" or "<=" } test } branch
            || branch.Statement.Unwrapped() is not [ExpressionStatementSyntax only] || Assignment(only, model) is not var (target, value)
            || !value.IsRepeatable())
        {
            return null;
        }

        var (greater, lesser) = test.OperatorToken.Text[0] == '>' ? (test.Left, test.Right) : (test.Right, test.Left);
        var method = AreSame(greater, value) && AreSame(lesser, target) ? "Max" : AreSame(greater, target) && AreSame(lesser, value) ? "Min" : null;
        return method is null ? null : Edit.Replace(branch, $"{target} = Math.{method}({target}, {value});");
    }

    /// <summary>Takes apart <c>x += y</c>, or an <c>x++</c> whose value is dropped.</summary>
    private static (ExpressionSyntax Target, char Sign, string Amount)? Update(SyntaxNode node, SemanticModel model) => node switch
    {
        AssignmentExpressionSyntax { OperatorToken.Text: ("+=" or "-=" or "*=" or "|=") and var sign } update when model.IsBuiltIn(update) =>
            (update.Left, sign[0], update.Right.AsOperand()),
        PostfixUnaryExpressionSyntax { OperatorToken.Text: ("++" or "--") and var sign, Parent: ExpressionStatementSyntax or ForStatementSyntax } step
            when model.IsInteger(step) => (step.Operand, sign[0], "1"),
        _ => null,
    };

    // Math.Max and a comparison disagree on NaN, so only integers will do.
    private static (ExpressionSyntax Target, ExpressionSyntax Value)? Assignment(ExpressionStatementSyntax statement, SemanticModel model) =>
        statement.Expression is AssignmentExpressionSyntax { OperatorToken.Text: "=" } assignment && assignment.Left.IsRepeatable() && model.IsInteger(assignment)
            ? (assignment.Left, assignment.Right)
            : null;

    private static bool AreSame(ExpressionSyntax first, ExpressionSyntax second) => SyntaxFactory.AreEquivalent(first, second);
}
