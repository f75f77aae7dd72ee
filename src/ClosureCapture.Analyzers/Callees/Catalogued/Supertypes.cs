namespace ClosureCapture.Analyzers.Callees.Catalogued;

/// <summary>Finds the members that a method stands in for, so that what is said of them holds for it too.</summary>
internal static class Supertypes
{
    /// <summary>The members of base classes, nearest first, and then of interfaces, that the method overrides, hides or implements.</summary>
    public static List<IMethodSymbol> MembersBehind(IMethodSymbol method)
    {
        var members = new List<IMethodSymbol>();
        if (method.IsStatic || method.MethodKind == MethodKind.Constructor || method.ContainingType is not { } type)
        {
            return members;
        }

        for (var baseType = type.BaseType; baseType is not null; baseType = baseType.BaseType)
        {
            AddCounterpart(baseType, method, members);
        }

        foreach (var contract in type.AllInterfaces)
        {
            AddCounterpart(contract, method, members);
        }

        return members;
    }

    // By signature, not by the interface map: a collection's public GetEnumerator implements nothing, yet means the same.
    private static void AddCounterpart(INamedTypeSymbol supertype, IMethodSymbol method, List<IMethodSymbol> members)
    {
        foreach (var member in supertype.GetMembers(method.Name))
        {
            if (member is IMethodSymbol { IsStatic: false } candidate && HasSameParameters(candidate, method))
            {
                members.Add(candidate);
                return;
            }
        }
    }

    private static bool HasSameParameters(IMethodSymbol candidate, IMethodSymbol method)
    {
        if (candidate.Arity != method.Arity || candidate.Parameters.Length != method.Parameters.Length)
        {
            return false;
        }

        var comparable = method.Arity == 0 ? candidate : candidate.Construct(method.TypeArguments, method.TypeArgumentNullableAnnotations);
        for (var i = 0; i < method.Parameters.Length; i++)
        {
            if (!comparable.Parameters[i].Type.IsSameAs(method.Parameters[i].Type))
            {
                return false;
            }
        }

        return true;
    }
}
