namespace ClosureCapture.Analyzers.Common;

/// <summary>A method's signature as text, which is the same in every compilation and can be read from metadata too.</summary>
internal static class Signatures
{
    private const int DeepestType = 32;

    public static bool IsSameMethodAs(this IMethodSymbol method, IMethodSymbol other) =>
        method.OriginalDefinition.IsSameAs(other.OriginalDefinition)
        || (method.MetadataName == other.MetadataName && method.ContainingType.HasSameFullName(other.ContainingType) && Of(method) == Of(other));

    public static string Of(IMethodSymbol method)
    {
        method = method.OriginalDefinition;
        return Of(method.Arity, Of(method.ReturnType, 0), method.Parameters.Select(static parameter => Of(parameter.Type, 0) + (parameter.RefKind == RefKind.None ? "" : "&")));
    }

    public static string Of(int arity, string result, IEnumerable<string> parameters) => $"{arity}({string.Join(",", parameters)}){result.TrimEnd('&')}";

    public static string OfGeneric(string type, IEnumerable<string> arguments) => $"{type}<{string.Join(",", arguments)}>";

    public static string OfTypeParameter(int index, bool isOfMethod) => (isOfMethod ? "!!" : "!") + index;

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

    private static string Of(ITypeSymbol type, int depth) => depth == DeepestType ? "" : type switch
    {
        ITypeParameterSymbol { DeclaringMethod: not null } parameter => OfTypeParameter(parameter.Ordinal, isOfMethod: true),
        ITypeParameterSymbol parameter => OfTypeParameter(parameter.Ordinal + (parameter.DeclaringType?.ContainingType).AllTypeArguments().Count, isOfMethod: false),
        IArrayTypeSymbol array => Of(array.ElementType, depth + 1) + "[]",
        INamedTypeSymbol named when named.AllTypeArguments() is { Count: > 0 } arguments => OfGeneric(named.MetadataName, arguments.Select(argument => Of(argument, depth + 1))),
        IDynamicTypeSymbol => nameof(Object),
        INamedTypeSymbol => type.MetadataName,
        _ => "*",
    };
}
