using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ClosureCapture.Analyzers.Common;

internal static class Symbols
{
    public static bool IsSameAs(this ISymbol? symbol, ISymbol? other) => SymbolEqualityComparer.Default.Equals(symbol, other);

    /// <summary>Each library is read in a compilation of its own, so one type or namespace can have several symbols.</summary>
    public static bool HasSameFullName(this INamespaceOrTypeSymbol? symbol, INamespaceOrTypeSymbol? other)
    {
        while (symbol is not null && other is not null && symbol.MetadataName == other.MetadataName)
        {
            (symbol, other) = (symbol.ContainingSymbol as INamespaceOrTypeSymbol, other.ContainingSymbol as INamespaceOrTypeSymbol);
        }

        return symbol is null && other is null;
    }

    public static bool HasAttribute(this ISymbol symbol, string name) => symbol.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == name);

    /// <summary>In source, or as a compiler names it in an assembly.</summary>
    public static bool IsLambda(this IMethodSymbol method) =>
        method.MethodKind == MethodKind.AnonymousFunction || method.Name.Contains(">b__") || method.Name.Contains(">m__");

    public static bool IsClosure(this IMethodSymbol method) => method.MethodKind is MethodKind.AnonymousFunction or MethodKind.LocalFunction;

    public static bool IsOverridable(this ISymbol member) => member.IsVirtual || member.IsAbstract || member.IsOverride;

    /// <summary>An <c>extension(…) { }</c> block, for which Roslyn 4.0.1 has no name.</summary>
    public static bool IsExtensionBlock(this ISymbol? symbol) => symbol is INamedTypeSymbol { TypeKind: (TypeKind)14 };

    /// <summary>Whether the compiler wrote the accessor's body, which then only reads or writes a field.</summary>
    public static bool IsAutomatic(this IMethodSymbol accessor) => accessor.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() switch
    {
        null => accessor.IsImplicitlyDeclared || accessor.HasAttribute(nameof(System.Runtime.CompilerServices.CompilerGeneratedAttribute)),
        AccessorDeclarationSyntax declaration => declaration is { Body: null, ExpressionBody: null },
        var declaration => declaration is not ArrowExpressionClauseSyntax,
    };
}
