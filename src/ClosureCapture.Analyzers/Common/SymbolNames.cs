namespace ClosureCapture.Analyzers.Common;

/// <summary>Dotted names without type arguments, built without the cost of a display string.</summary>
internal static class SymbolNames
{
    /// <summary><c>System.Linq</c>; empty for the global namespace.</summary>
    public static string OfNamespace(INamespaceSymbol? space)
    {
        var name = space?.Name ?? "";
        for (var outer = space?.ContainingNamespace; outer is { IsGlobalNamespace: false }; outer = outer.ContainingNamespace)
        {
            name = outer.Name + "." + name;
        }

        return name;
    }

    /// <summary><c>ImmutableArray.Builder</c>, without the namespace. An extension block has no name, and goes by its class.</summary>
    public static string OfType(INamedTypeSymbol? type)
    {
        var name = "";
        for (; type is not null; type = type.ContainingType)
        {
            name = Join(type.Name, name);
        }

        return name;
    }

    public static string Join(string outer, string inner) => outer.Length == 0 || inner.Length == 0 ? outer + inner : outer + "." + inner;
}
