using ClosureCapture.Analyzers.Captures;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ClosureCapture.Analyzers.Graph.Source;

/// <summary>A primary constructor's body is spread over the base arguments and the initializers, and the compiler adds stores of its own.</summary>
internal static class PrimaryConstructors
{
    public static IEnumerable<FunctionGraph?> Parts(IMethodSymbol method, TypeDeclarationSyntax declaration, Func<SyntaxNode, FunctionGraph?> graphOf)
    {
        if (method.MethodKind != MethodKind.Constructor)
        {
            return [];
        }

        var type = method.ContainingType;
        var mentions = type.DeclaringSyntaxReferences.SelectMany(static part => part.GetSyntax().DescendantNodes()).OfType<IdentifierNameSyntax>()
            .Where(name => method.Parameters.Any(parameter => parameter.Name == name.Identifier.ValueText))
            .ToLookup(static name => name.Identifier.ValueText, static name => name.FirstAncestorOrSelf<SyntaxNode>(RunsInConstructor));
        var kept = method.Parameters.Where(parameter => type.GetMembers(parameter.Name).Any(IsPositional) || mentions[parameter.Name].Contains(null));
        return mentions.SelectMany(static parts => parts).OfType<SyntaxNode>().Distinct()
            .Select(part => graphOf(part is BaseListSyntax ? declaration : part))
            .Append(StoresOf(kept));
    }

    private static FunctionGraph StoresOf(IEnumerable<IParameterSymbol> parameters)
    {
        var slots = new SlotTable(Port.Captured);
        return FunctionGraph.WithoutBranches(slots, parameters.Select(parameter => new AssignStep(
            null,
            new Place(slots.Of(Port.Receiver), null).Inside(Field.Of(parameter), parameter.Type),
            new Place(slots.Of(Port.Parameter(parameter.Ordinal)), parameter.Type))));
    }

    private static bool IsPositional(ISymbol member) => member.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() is ParameterSyntax;

    private static bool RunsInConstructor(SyntaxNode node) => node
        is BaseListSyntax
        or EqualsValueClauseSyntax { Parent: PropertyDeclarationSyntax or VariableDeclaratorSyntax { Parent.Parent: BaseFieldDeclarationSyntax } };
}
