namespace ClosureCapture.Analyzers.Common;

/// <summary>Signatures as text, which is the same in every compilation.</summary>
internal static class Signatures
{
    private const int DeepestType = 32;

    public static bool IsSameMethodAs(this IMethodSymbol method, IMethodSymbol other) =>
        method.OriginalDefinition.IsSameAs(other.OriginalDefinition)
        || (method.MetadataName == other.MetadataName && method.Arity == other.Arity && method.Parameters.Length == other.Parameters.Length
            && method.ContainingType.HasSameFullName(other.ContainingType) && Of(method.OriginalDefinition) == Of(other.OriginalDefinition));

    public static string Of(ITypeSymbol type) => Of(type, 0);

    /// <summary>The type's own type arguments, after those of the types around it, as metadata counts them.</summary>
    public static List<ITypeSymbol> AllTypeArguments(this INamedTypeSymbol? type)
    {
        var arguments = new List<ITypeSymbol>();
        for (; type is not null; type = type.ContainingType)
        {
            arguments.InsertRange(0, type.TypeArguments);
        }

        return arguments;
    }

    private static string Of(IMethodSymbol method) =>
        string.Concat(method.Parameters.Select(static parameter => Of(parameter.Type) + (parameter.RefKind == RefKind.None ? "," : "&,"))) + Of(method.ReturnType);

    private static string Of(ITypeSymbol type, int depth) => depth == DeepestType ? "" : type switch
    {
        ITypeParameterSymbol { DeclaringMethod: not null } parameter => $"!!{parameter.Ordinal}",
        ITypeParameterSymbol parameter => $"!{parameter.Ordinal + (parameter.DeclaringType?.ContainingType).AllTypeArguments().Count}",
        IArrayTypeSymbol array => Of(array.ElementType, depth + 1) + "[]",
        INamedTypeSymbol named => $"{named.MetadataName}<{string.Join(",", named.AllTypeArguments().Select(argument => Of(argument, depth + 1)))}>",
        IDynamicTypeSymbol => "Object<>",
        _ => "*",
    };
}
