using ClosureCapture.TestSupport;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace ClosureCapture.Analyzers.Tests.Rewrites;

/// <summary>Adds, removes and renames locals.</summary>
internal static class Locals
{
    public static Edit? Introduce(SyntaxNode node, SemanticModel model)
    {
        if (node is not ExpressionSyntax value || value.OwnStatement() is not { } statement || !CanGoFirst(value, value, model))
        {
            return null;
        }

        var type = value switch
        {
            { Parent: EqualsValueClauseSyntax } => null,
            AnonymousFunctionExpressionSyntax when model.GetTypeInfo(value).ConvertedType is { } converted => model.NameAt(value, converted),
            InvocationExpressionSyntax or ObjectCreationExpressionSyntax or QueryExpressionSyntax or AwaitExpressionSyntax
                when value.Parent is not ExpressionStatementSyntax && !model.GetConstantValue(value).HasValue => "var",
            _ => null,
        };
        return type is null ? null : Edit.Hoist(statement, $"{type} introduced = {value};", value, "introduced");
    }

    public static Edit? Inline(SyntaxNode node, SemanticModel model)
    {
        if (node is not LocalDeclarationStatementSyntax { UsingKeyword.RawKind: 0, Declaration: { Variables: [{ Initializer.Value: var value } local] } declared } statement
            || value is RefExpressionSyntax or InitializerExpressionSyntax
            || model.Uses(model.GetDeclaredSymbol(local)!) is not [var use]
            || use.OwnStatement() is not { } next || next != statement.Following().FirstOrDefault() || !CanGoFirst(value, use, model))
        {
            return null;
        }

        return Edit.Replace(statement.Span, "") + Edit.Replace(use, declared.Type.IsVar ? value.ToString() : $"({declared.Type})({value})");
    }

    /// <summary>Calls every local <paramref name="stem"/> and a number.</summary>
    public static Edit? Rename(SyntaxNode node, SemanticModel model, string stem)
    {
        if (node is not CompilationUnitSyntax)
        {
            return null;
        }

        var changes = new List<TextChange>();
        var oldNames = new Dictionary<string, string>();
        var declarations = node.DescendantNodes().Where(inner => inner is VariableDeclaratorSyntax or SingleVariableDesignationSyntax or ForEachStatementSyntax);
        foreach (var local in declarations.Select(declaration => model.GetDeclaredSymbol(declaration)).OfType<ILocalSymbol>())
        {
            var uses = model.Uses(local);
            if (!uses.Exists(use => ShowsItsName(use, model)))
            {
                var name = $"{stem}{oldNames.Count}";
                oldNames[name] = local.Locations[0].Text();
                changes.AddRange(uses.Select(use => use.Span).Append(local.Locations[0].SourceSpan).Select(span => new TextChange(span, name)));
            }
        }

        return changes.Count == 0 ? null : new([.. changes]) { OldNames = oldNames };
    }

    private static bool ShowsItsName(IdentifierNameSyntax use, SemanticModel model) =>
        use.Parent is AnonymousObjectMemberDeclaratorSyntax { NameEquals: null }
        || use.Parent is ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.Text: "nameof" } } }
        || model.IsExpressionTree(use.Parent!);

    /// <summary>Whether it is all the same if <paramref name="value"/> is evaluated at <paramref name="place"/> or just before that statement.</summary>
    private static bool CanGoFirst(ExpressionSyntax value, ExpressionSyntax place, SemanticModel model)
    {
        var statement = place.OwnStatement()!;
        if (statement is not (ExpressionStatementSyntax or LocalDeclarationStatementSyntax or ReturnStatementSyntax or YieldStatementSyntax
                or IfStatementSyntax or ForEachStatementSyntax)
            || Shapes.IsWritten(place))
        {
            return false;
        }

        // Making a closure has no effect, and depends on nothing.
        if (value is AnonymousFunctionExpressionSyntax)
        {
            return true;
        }

        var isAlwaysEvaluated = place.Ancestors().TakeWhile(outer => outer != statement).All(outer => outer
            is ArgumentSyntax or ArgumentListSyntax or InvocationExpressionSyntax or ObjectCreationExpressionSyntax or MemberAccessExpressionSyntax
            or AwaitExpressionSyntax or AssignmentExpressionSyntax { OperatorToken.Text: "=" }
            or EqualsValueClauseSyntax or VariableDeclaratorSyntax or VariableDeclarationSyntax { Variables.Count: 1 });
        return isAlwaysEvaluated
            && !value.OwnNodes().OfType<IdentifierNameSyntax>().Any(Shapes.IsWritten)
            && statement.OwnNodes().OfType<ExpressionSyntax>().Where(earlier => earlier.Span.End <= place.SpanStart).All(earlier => IsInert(earlier, model));
    }

    private static bool IsInert(ExpressionSyntax expression, SemanticModel model) =>
        expression is LiteralExpressionSyntax or AnonymousFunctionExpressionSyntax or ThisExpressionSyntax
        || (expression is TypeSyntax or MemberAccessExpressionSyntax && model.GetSymbolInfo(expression).Symbol switch
        {
            (ILocalSymbol or IParameterSymbol) and var variable => !model.MayChangeUnder(expression, variable),
            IFieldSymbol field => field.IsReadOnly || field.IsConst,
            var other => other is not IPropertySymbol,
        });
}
