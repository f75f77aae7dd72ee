using System.Text.RegularExpressions;
using ClosureCapture.CodeFixes.Sites;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.CodeFixes.Rewrites;

/// <summary>Names a factory after the place where its result goes, or else after its type.</summary>
internal static class FactoryName
{
    private static readonly Regex Plural = new("^(?<stem>.{2,}?)(?:(?<y>ies)|(?<=ch|sh|x|ss)es|(?<![sui])s)$");
    private static readonly ImmutableHashSet<string> AddingMethods = ImmutableHashSet.Create("Add", "TryAdd", "Insert", "Enqueue", "Push");
    private static readonly ImmutableHashSet<string> VagueParameters =
        ImmutableHashSet.Create("item", "value", "element", "obj", "arg", "start", "function");

    public static string For(Site site, ITypeSymbol result)
    {
        var noun = FromContext(site)?.TrimStart('_') is { Length: > 2 } context ? context
            : site.Closure is QueryExpressionSyntax ? "Query"
            : result.Name;
        return noun.Length == 0 ? "Create" : "Create" + char.ToUpperInvariant(noun[0]) + noun.Substring(1);
    }

    private static string? FromContext(Site site) => site.Closure.Parent switch
    {
        EqualsValueClauseSyntax { Parent: VariableDeclaratorSyntax declarator } => declarator.Identifier.ValueText,
        AssignmentExpressionSyntax { Left: ElementAccessExpressionSyntax element } => Singular(element.Expression),
        AssignmentExpressionSyntax assignment =>
            LastName(assignment.Left) + (site.Model.GetSymbolInfo(assignment.Left).Symbol is IEventSymbol ? "Handler" : ""),
        ArgumentSyntax { Parent.Parent: InvocationExpressionSyntax { Expression: MemberAccessExpressionSyntax call } }
            when AddingMethods.Contains(call.Name.Identifier.ValueText) => Singular(call.Expression),
        ArgumentSyntax argument when site.Closure is not QueryExpressionSyntax =>
            site.Model.GetOperation(argument) is IArgumentOperation { Parameter.Name: var name } && !VagueParameters.Contains(name) ? name : null,
        _ => null,
    };

    private static string? Singular(ExpressionSyntax collection) =>
        Plural.Match(LastName(collection) ?? "") is { Success: true } match
            ? match.Groups["stem"].Value + (match.Groups["y"].Success ? "y" : "")
            : null;

    private static string? LastName(ExpressionSyntax expression) =>
        (expression as SimpleNameSyntax ?? (expression as MemberAccessExpressionSyntax)?.Name)?.Identifier.ValueText;
}
