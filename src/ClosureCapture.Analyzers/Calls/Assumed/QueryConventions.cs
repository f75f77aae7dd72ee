using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ClosureCapture.Analyzers.Calls.Assumed;

/// <summary>Spares reading the helpers that add to a query: no code is slower to bind than that which builds expression trees.</summary>
internal static class QueryConventions
{
    /// <summary>Whether the method takes a query and ends by returning it, perhaps extended, and never makes a query of a list.</summary>
    public static bool OnlyExtends(IMethodSymbol method, IParameterSymbol? parameter) =>
        parameter is not null && IsQuery(parameter.Type) && IsQuery(method.ReturnType)
        && method.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() is MethodDeclarationSyntax { Body: { } body }
        && body.Statements.LastOrDefault() is ReturnStatementSyntax { Expression: { } result } && StartsWith(result, parameter)
        && !body.Statements.Any(statement => Replaces(statement, parameter))
        && !body.DescendantNodes(static node => node is not LambdaExpressionSyntax)
            .Any(static node => node is SimpleNameSyntax { Identifier.ValueText: nameof(Queryable.AsQueryable) });

    private static bool IsQuery(ITypeSymbol type) => type.Name is "IQueryable" or "IOrderedQueryable";

    private static bool Replaces(StatementSyntax statement, IParameterSymbol query) =>
        statement is ExpressionStatementSyntax { Expression: AssignmentExpressionSyntax assignment }
        && StartsWith(assignment.Left, query) && !StartsWith(assignment.Right, query)
        && !(assignment.Right is InvocationExpressionSyntax call && call.ArgumentList.Arguments.Any(given => given.ToString() == query.Name));

    private static bool StartsWith(ExpressionSyntax value, IParameterSymbol query) => value.GetFirstToken().ValueText == query.Name;
}
