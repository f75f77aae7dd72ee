using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ClosureCapture.Analyzers.Tests.Rewrites;

/// <summary>Moves code into a method or a local function.</summary>
internal static class Functions
{
    public static Edit? ExtractMethod(SyntaxNode node, SemanticModel model) => IsRemoval(node) ? null : Extract(node, model);

    public static Edit? MoveRemovalToMethod(SyntaxNode node, SemanticModel model) => IsRemoval(node) ? Extract(node, model) : null;

    public static Edit? MoveRemovalToLocalFunction(SyntaxNode node) =>
        IsRemoval(node) ? Edit.Replace((StatementSyntax)node, $"void Extracted() {{ {node} }} Extracted();") : null;

    public static Edit? LambdaToLocalFunction(SyntaxNode node, SemanticModel model)
    {
        if (node is not AnonymousFunctionExpressionSyntax lambda || model.GetSymbolInfo(lambda).Symbol is not IMethodSymbol function
            || lambda.OwnStatement() is not { } statement || statement is WhileStatementSyntax or DoStatementSyntax or ForStatementSyntax)
        {
            return null;
        }

        var parameters = function.Parameters.Select(parameter => Parameter(parameter.Type, parameter.Name, parameter.RefKind != RefKind.None, lambda, model));
        var body = lambda.Block?.ToString() ?? $"=> {lambda.ExpressionBody};";
        var signature = $"{lambda.Modifiers} {model.NameAt(lambda, function.ReturnType)} Converted({string.Join(", ", parameters)})";
        return Edit.Hoist(statement, $"{signature.TrimStart()} {body}", lambda, "Converted");
    }

    private static bool IsRemoval(SyntaxNode node) => node is ExpressionStatementSyntax statement && statement.Expression switch
    {
        InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax method } => method.Name.Identifier.Text.Contains("Remove", StringComparison.Ordinal),
        var other => other is AssignmentExpressionSyntax { OperatorToken.Text: "-=" },
    };

    private static Edit? Extract(SyntaxNode node, SemanticModel model)
    {
        if (node is not (StatementSyntax statement and (ExpressionStatementSyntax or IfStatementSyntax or ForStatementSyntax or CommonForEachStatementSyntax
                or WhileStatementSyntax or DoStatementSyntax or UsingStatementSyntax or LockStatementSyntax or TryStatementSyntax))
            || model.AnalyzeControlFlow(statement) is not { ExitPoints.IsEmpty: true, EntryPoints.IsEmpty: true, EndPointIsReachable: true }
            || statement.OwnNodes().Any(inner => inner is YieldStatementSyntax)
            || Inputs(statement, model) is not { } inputs)
        {
            return null;
        }

        var awaits = statement.DescendantTokens(inner => !inner.IsClosure()).Any(token => token.IsKind(SyntaxKind.AwaitKeyword));
        var parameters = inputs.Select(input => Parameter(input.Type, input.Name, input.ByReference, statement, model));
        var method = $"{(awaits ? "async Task" : "void")} Extracted({string.Join(", ", parameters)}) {{ {statement} }}";
        var arguments = inputs.Select(input => input.ByReference ? $"ref {input.Name}" : input.Name);
        var member = statement.FirstAncestorOrSelf<MemberDeclarationSyntax>()!;
        return Edit.Replace(statement.Span, $"{(awaits ? "await " : "")}Extracted({string.Join(", ", arguments)});")
            + (member is GlobalStatementSyntax
                ? Edit.Insert(model.SyntaxTree.Length, $"\npartial class Program {{ static {method} }}")
                : Edit.Insert(member.Span.End, $"\n{(member.Modifiers.Any(SyntaxKind.StaticKeyword) ? "static " : "")}{method}"));
    }

    /// <summary>The outer variables of a statement, or null if parameters cannot stand in for them.</summary>
    private static List<(ITypeSymbol Type, string Name, bool ByReference)>? Inputs(StatementSyntax statement, SemanticModel model)
    {
        var flow = model.AnalyzeDataFlow(statement)!;
        var variables = flow.ReadInside.Union(flow.WrittenInside, SymbolEqualityComparer.Default)
            .Where(variable => variable is ILocalSymbol or IParameterSymbol { IsThis: false } && IsOutside(variable))
            .ToList();

        // A parameter is a copy. A closure would capture that, and a change from elsewhere would miss it.
        var isOneStep = statement is ExpressionStatementSyntax && statement.OwnNodes().Count(inner => inner is InvocationExpressionSyntax or AwaitExpressionSyntax) <= 1;
        return flow.UsedLocalFunctions.Any(IsOutside)
            || variables.Exists(variable => flow.CapturedInside.Contains(variable) || (!isOneStep && model.MayChangeUnder(statement, variable)))
            ? null
            : variables.ConvertAll(variable => (TypeOf(variable), variable.Name, flow.WrittenInside.Contains(variable)));

        bool IsOutside(ISymbol symbol) => !symbol.Locations.Any(location => statement.Span.Contains(location.SourceSpan));

        static ITypeSymbol TypeOf(ISymbol variable) => (variable as ILocalSymbol)?.Type ?? ((IParameterSymbol)variable).Type;
    }

    private static string Parameter(ITypeSymbol type, string name, bool byReference, SyntaxNode place, SemanticModel model) =>
        $"{(byReference ? "ref " : "")}{model.NameAt(place, type)} {name}";
}
