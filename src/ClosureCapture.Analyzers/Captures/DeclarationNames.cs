using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ClosureCapture.Analyzers.Captures;

/// <summary>The simple names that a declaration assigns or calls, and whether it disposes. It says which other members are worth binding.</summary>
internal sealed class DeclarationNames
{
    private static readonly ConditionalWeakTable<SyntaxNode, DeclarationNames> ByDeclaration = new();

    private DeclarationNames(SyntaxNode declaration)
    {
        var targets = new List<ExpressionSyntax>();
        foreach (var node in declaration.DescendantNodes())
        {
            HasDisposal |= node is UsingStatementSyntax or LocalDeclarationStatementSyntax { UsingKeyword.RawKind: not 0 }
                || (node is IdentifierNameSyntax name && Disposals.IsDisposalName(name.Identifier.ValueText));
            CallCount += node is InvocationExpressionSyntax ? 1 : 0;
            if (node is InvocationExpressionSyntax call && NameOf(call.Expression) is { } method)
            {
                Called.Add(method);
            }
            else if (TargetOf(node) is { } target && NameOf(target) is not null)
            {
                targets.Add(target);
            }
        }

        Targets = targets.ToLookup(static target => NameOf(target)!);
    }

    public ILookup<string, ExpressionSyntax> Targets { get; }

    public HashSet<string> Called { get; } = [];

    public bool HasDisposal { get; }

    public int CallCount { get; }

    public static IEnumerable<DeclarationNames> In(ISymbol declared) => declared.DeclaringSyntaxReferences
        .Select(static declaration => ByDeclaration.GetValue(declaration.GetSyntax(), static syntax => new DeclarationNames(syntax)));

    /// <summary>The places, outside constructors and the given member, where a field's own type assigns something of its name.</summary>
    public static IEnumerable<ExpressionSyntax> Elsewhere(ISymbol field, SyntaxNode member) => In(field.ContainingType)
        .SelectMany(names => names.Targets[field.Name])
        .Where(target => !member.Contains(target) && target.FirstAncestorOrSelf<ConstructorDeclarationSyntax>() is null);

    private static ExpressionSyntax? TargetOf(SyntaxNode node) => node switch
    {
        AssignmentExpressionSyntax { Parent: not InitializerExpressionSyntax } assignment => assignment.Left,
        PrefixUnaryExpressionSyntax prefix when prefix.Kind() is SyntaxKind.PreIncrementExpression or SyntaxKind.PreDecrementExpression => prefix.Operand,
        PostfixUnaryExpressionSyntax postfix when !postfix.IsKind(SyntaxKind.SuppressNullableWarningExpression) => postfix.Operand,
        ArgumentSyntax argument when argument.RefKindKeyword.RawKind != 0 || argument.Parent?.Parent is AssignmentExpressionSyntax => argument.Expression,
        _ => null,
    };

    private static string? NameOf(ExpressionSyntax expression) =>
        (expression is MemberAccessExpressionSyntax { Expression: InstanceExpressionSyntax } access ? access.Name : expression as SimpleNameSyntax)?.Identifier.ValueText;
}
