using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace ClosureCapture.Analyzers.Tests.Rewrites;

/// <summary>Other statements that take the same paths.</summary>
internal static class Branches
{
    private const string Thrower = """

        static class Failure
        {
            [System.Diagnostics.CodeAnalysis.DoesNotReturn]
            public static void Raise(Exception error) => throw error;
        }
        """;

    public static Edit? Invert(SyntaxNode node, SemanticModel model) => node switch
    {
        IfStatementSyntax branch when model.IsBoolean(branch.Condition) => Edit.Replace(
            branch, $"if ({branch.Condition.Negated()}) {{ {branch.Else?.Statement.Unwrapped().Text()} }} else {{ {branch.Statement.Unwrapped().Text()} }}"),
        ConditionalExpressionSyntax choice when model.IsBoolean(choice.Condition) => Edit.Replace(
            choice, $"{choice.Condition.Negated()} ? {choice.WhenFalse.AsOperand()} : {choice.WhenTrue.AsOperand()}"),
        _ => null,
    };

    public static Edit? WrapTheRest(SyntaxNode node, SemanticModel model)
    {
        if (node is not IfStatementSyntax { Else: null } branch || !model.IsBoolean(branch.Condition)
            || branch.Statement.Unwrapped() is not [.. var steps, var exit] || exit.ToString() != JumpToEnd(branch)
            || branch.Following() is not [.., var last] rest)
        {
            return null;
        }

        return Edit.Replace(
            TextSpan.FromBounds(branch.SpanStart, last.Span.End),
            steps.Length == 0 ? $"if ({branch.Condition.Negated()}) {{ {rest.Text()} }}" : $"if ({branch.Condition}) {{ {steps.Text()} }} else {{ {rest.Text()} }}");
    }

    public static Edit? LeaveEarly(SyntaxNode node, SemanticModel model) =>
        node is IfStatementSyntax { Else: null } branch && model.IsBoolean(branch.Condition) && branch.Following() is [] && JumpToEnd(branch) is { } exit
            ? Edit.Replace(branch, $"if ({branch.Condition.Negated()}) {exit} {branch.Statement.Unwrapped().Text()}")
            : null;

    public static Edit? ThrowInMethod(SyntaxNode node, SemanticModel model) =>
        node is ThrowStatementSyntax { Expression: { } error } statement
            ? Edit.Replace(statement.Span, $"Failure.Raise({error});") + Edit.Insert(model.SyntaxTree.Length, Thrower)
            : null;

    public static Edit? ForToWhile(SyntaxNode node)
    {
        if (node is not ForStatementSyntax loop)
        {
            return null;
        }

        var continues = loop.Statement.DescendantNodesAndSelf(inner => !IsLoop(inner)).OfType<ContinueStatementSyntax>().ToList();
        var jumps = new Edit([.. continues.Select(jump => new TextChange(jump.Span, "goto advance;"))]);

        // What the body declares must be disposed of before the loop advances.
        var disposes = loop.Statement.Unwrapped().Any(statement => statement.ChildTokens().Any(token => token.IsKind(SyntaxKind.UsingKeyword)));
        var body = continues.Count > 0 ? $"{jumps.ApplyTo(loop.Statement)} advance: ;"
            : disposes ? loop.Statement.ToString()
            : loop.Statement.Unwrapped().Text();
        var start = loop.Declaration is { } declaration ? $"{declaration};" : Statements(loop.Initializers);
        return Edit.Replace(loop.Span, $"{{ {start} while ({loop.Condition?.ToString() ?? "true"}) {{ {body} {Statements(loop.Incrementors)} }} }}");

        static string Statements(IEnumerable<ExpressionSyntax> expressions) => string.Join(' ', expressions.Select(expression => $"{expression};"));
    }

    /// <summary>The statement that skips just the rest of the block that holds <paramref name="statement"/>, if there is one.</summary>
    private static string? JumpToEnd(StatementSyntax statement) => (statement.Parent is BlockSyntax block ? block.Parent : statement.Parent) switch
    {
        { } owner when IsLoop(owner) => "continue;",
        GlobalStatementSyntax when statement.Parent is BlockSyntax => null,
        GlobalStatementSyntax or AnonymousFunctionExpressionSyntax => "return;",
        LocalFunctionStatementSyntax or BaseMethodDeclarationSyntax or AccessorDeclarationSyntax =>
            statement.Parent!.OwnNodes().Any(node => node is YieldStatementSyntax) ? "yield break;" : "return;",
        _ => null,
    };

    private static bool IsLoop(SyntaxNode node) => node is ForStatementSyntax or CommonForEachStatementSyntax or WhileStatementSyntax or DoStatementSyntax;
}
