using ClosureCapture.Analyzers.Callees.Catalogued;

namespace ClosureCapture.Analyzers.Rules.Objects;

/// <summary>The services that a container makes anew for each scope, and disposes with it.</summary>
internal static class ScopedServices
{
    public static bool Include(ITypeSymbol? type)
    {
        for (var current = type as INamedTypeSymbol; current is not null; current = current.BaseType)
        {
            if (Array.Exists(Sections.Of(current), static section => section.Marks.Contains("scoped")))
            {
                return true;
            }
        }

        return false;
    }
}
