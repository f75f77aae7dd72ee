using ClosureCapture.Analyzers.Callees.Effects;

namespace ClosureCapture.Analyzers.Callees.Catalogued;

/// <summary>What well-known libraries do with closures. The knowledge is in the data files; docs/catalogue.md gives their format.</summary>
internal static class Catalogue
{
    /// <summary>The effect on an argument, or on the receiver if <paramref name="parameter"/> is null; null if there is no entry.</summary>
    public static Effect? Find(IMethodSymbol method, IParameterSymbol? parameter)
    {
        if (FindEntry(method, parameter) is not { Effect: var effect })
        {
            return null;
        }

        // What a static member stores, no object of the caller's holds.
        var hasNoReceiver = method.IsStatic && !method.IsExtensionMethod;
        return hasNoReceiver && (effect & Effect.Stores) != 0 ? (effect & ~Effect.Stores) | Effect.Escapes : effect;
    }

    /// <summary>Whether the type is one that one side sets and another waits on.</summary>
    public static bool IsSignal(ITypeSymbol type)
    {
        for (var current = type as INamedTypeSymbol; current is not null; current = current.BaseType)
        {
            foreach (var section in Sections.Of(current))
            {
                if (section.IsSignal)
                {
                    return true;
                }
            }
        }

        return false;
    }

    public static Entry? FindEntry(IMethodSymbol method, IParameterSymbol? parameter)
    {
        var ordinal = parameter?.Ordinal;
        if (FindDeclared(method, ordinal) is { } own)
        {
            return own;
        }

        foreach (var inherited in Supertypes.MembersBehind(method))
        {
            if (FindDeclared(inherited, ordinal) is { } entry)
            {
                return entry;
            }
        }

        return null;
    }

    private static Entry? FindDeclared(IMethodSymbol method, int? ordinal)
    {
        var definition = method.OriginalDefinition;
        if (definition.ContainingType is not { } type || ordinal < 0 || ordinal >= definition.Parameters.Length)
        {
            return null;
        }

        var parameter = ordinal is { } index ? definition.Parameters[index] : null;
        foreach (var section in Sections.Of(type))
        {
            foreach (var entry in section.Entries)
            {
                if (entry.Covers(definition, parameter))
                {
                    return entry;
                }
            }
        }

        return null;
    }
}
