namespace ClosureCapture.Analyzers.Callees.Catalogued;

/// <summary>
/// The words by which an entry picks arguments. They look at declared types: the <c>T</c> of a <c>List&lt;Action&gt;</c> is an item, not a delegate.
/// </summary>
internal static class Selector
{
    /// <param name="parameter">Null for the receiver.</param>
    public static bool Matches(string selector, IMethodSymbol method, IParameterSymbol? parameter)
    {
        if (parameter is null)
        {
            return selector == "this";
        }

        return selector switch
        {
            "this" => method.IsExtensionMethod && parameter.Ordinal == 0,
            "<any>" => true,
            "<last>" => parameter.Ordinal == method.Parameters.Length - 1,
            "<func>" => IsFunction(ElementOrSelf(parameter.Type)),
            "<seq>" => IsSequence(parameter.Type),
            "<item>" => parameter.Type is { TypeKind: TypeKind.TypeParameter } or { SpecialType: SpecialType.System_Object },
            _ when char.IsDigit(selector[0]) => parameter.Ordinal == selector[0] - '0',
            _ when char.IsLower(selector[0]) => Wildcard.Matches(selector, parameter.Name),
            _ => Wildcard.Matches(selector, ElementOrSelf(parameter.Type).Name),
        };
    }

    private static ITypeSymbol ElementOrSelf(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => array.ElementType,
        INamedTypeSymbol { Name: "ReadOnlySpan", Arity: 1 } span => span.TypeArguments[0],
        _ => type,
    };

    private static bool IsFunction(ITypeSymbol type) =>
        type.TypeKind == TypeKind.Delegate
        || type.SpecialType is SpecialType.System_Delegate or SpecialType.System_MulticastDelegate
        || (type.Name is "Expression" or "LambdaExpression" && type.ContainingNamespace?.Name == "Expressions");

    private static bool IsSequence(ITypeSymbol type)
    {
        if (type.TypeKind == TypeKind.Array || type.Name is "IEnumerable" or "IAsyncEnumerable" or "Span" or "ReadOnlySpan")
        {
            return true;
        }

        foreach (var contract in type.OriginalDefinition.AllInterfaces)
        {
            if (contract.Name is "IEnumerable" or "IAsyncEnumerable")
            {
                return type.SpecialType != SpecialType.System_String;
            }
        }

        return false;
    }
}
