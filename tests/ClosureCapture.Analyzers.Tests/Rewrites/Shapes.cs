using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ClosureCapture.Analyzers.Tests.Rewrites;

/// <summary>Questions about code that several rewrites ask.</summary>
internal static class Shapes
{
    public static bool IsClosure(this SyntaxNode node) => node is AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax or QueryBodySyntax;

    /// <summary>The node and what is in it, but not what is in its closures.</summary>
    public static IEnumerable<SyntaxNode> OwnNodes(this SyntaxNode node) => node.DescendantNodesAndSelf(inner => !inner.IsClosure());

    /// <summary>The statement that evaluates a node, unless the node is in an expression body.</summary>
    public static StatementSyntax? OwnStatement(this SyntaxNode node) =>
        node.Ancestors().TakeWhile(outer => !outer.IsClosure()).OfType<StatementSyntax>().FirstOrDefault();

    public static bool IsInList(this StatementSyntax statement) => statement.Parent is BlockSyntax or GlobalStatementSyntax or SwitchSectionSyntax;

    /// <summary>The later statements of the same block or file.</summary>
    public static List<StatementSyntax> Following(this StatementSyntax statement)
    {
        var siblings = statement.Parent switch
        {
            BlockSyntax block => block.Statements,
            GlobalStatementSyntax { Parent: CompilationUnitSyntax file } => file.Members.OfType<GlobalStatementSyntax>().Select(global => global.Statement),
            _ => [],
        };
        return [.. siblings.Where(sibling => sibling.SpanStart > statement.SpanStart)];
    }

    public static StatementSyntax[] Unwrapped(this StatementSyntax statement) => statement is BlockSyntax block ? [.. block.Statements] : [statement];

    public static string Text(this IEnumerable<StatementSyntax> statements) => string.Concat(statements.Select(statement => statement.ToFullString()));

    /// <summary>The text of an expression, fit to stand beside any operator.</summary>
    public static string AsOperand(this ExpressionSyntax expression) =>
        expression is SimpleNameSyntax or LiteralExpressionSyntax or MemberAccessExpressionSyntax or InvocationExpressionSyntax
            or ElementAccessExpressionSyntax or ParenthesizedExpressionSyntax
            ? expression.ToString()
            : $"({expression})";

    public static string Negated(this ExpressionSyntax condition) =>
        condition is PrefixUnaryExpressionSyntax { OperatorToken.Text: "!" } not ? not.Operand.ToString() : $"!{condition.AsOperand()}";

    /// <summary>A name, a literal or a chain of members, which gives the same value when it is evaluated twice in a row.</summary>
    public static bool IsRepeatable(this ExpressionSyntax expression) =>
        expression is IdentifierNameSyntax or LiteralExpressionSyntax or ThisExpressionSyntax
        || (expression is MemberAccessExpressionSyntax member && member.Expression.IsRepeatable());

    public static bool IsBoolean(this SemanticModel model, ExpressionSyntax expression) =>
        model.GetTypeInfo(expression).Type?.SpecialType == SpecialType.System_Boolean;

    public static bool IsInteger(this SemanticModel model, ExpressionSyntax expression) =>
        model.GetTypeInfo(expression).Type?.SpecialType is SpecialType.System_Int32 or SpecialType.System_Int64;

    public static bool IsBuiltIn(this SemanticModel model, ExpressionSyntax operation) =>
        model.GetSymbolInfo(operation).Symbol is IMethodSymbol { MethodKind: MethodKind.BuiltinOperator };

    /// <summary>Such code is data, and any change to it may show.</summary>
    public static bool IsExpressionTree(this SemanticModel model, SyntaxNode node) => node switch
    {
        LambdaExpressionSyntax lambda => model.GetTypeInfo(lambda).ConvertedType?.Name is "Expression" or "LambdaExpression",
        QueryExpressionSyntax query => model.GetTypeInfo(query).Type?.Name is "IQueryable" or "IOrderedQueryable",
        _ => false,
    };

    public static string NameAt(this SemanticModel model, SyntaxNode place, ITypeSymbol type) => type.ToMinimalDisplayString(model, place.SpanStart);

    public static List<IdentifierNameSyntax> Uses(this SemanticModel model, ISymbol variable) =>
    [
        .. model.SyntaxTree.GetRoot().DescendantNodes().OfType<IdentifierNameSyntax>()
            .Where(name => name.Identifier.ValueText == variable.Name && SymbolEqualityComparer.Default.Equals(model.GetSymbolInfo(name).Symbol, variable)),
    ];

    /// <summary>Whether a closure or another thread could change a variable while the statement around <paramref name="place"/> runs.</summary>
    public static bool MayChangeUnder(this SemanticModel model, SyntaxNode place, ISymbol variable) =>
        model.Uses(variable).Exists(use => IsWritten(use) && ClosureAround(use) != ClosureAround(place));

    public static bool IsWritten(ExpressionSyntax expression) => expression.Parent switch
    {
        AssignmentExpressionSyntax assignment => assignment.Left == expression,
        ArgumentSyntax { Parent: TupleExpressionSyntax tuple } => IsWritten(tuple),
        ArgumentSyntax argument => !argument.RefKindKeyword.IsKind(SyntaxKind.None),
        PrefixUnaryExpressionSyntax { OperatorToken.Text: "++" or "--" } or PostfixUnaryExpressionSyntax { OperatorToken.Text: "++" or "--" } => true,
        MemberAccessExpressionSyntax member => IsWritten(member),
        var parent => parent is RefExpressionSyntax,
    };

    private static SyntaxNode? ClosureAround(SyntaxNode node) => node.Ancestors().FirstOrDefault(IsClosure);
}
