using System.Diagnostics.CodeAnalysis;

namespace ClosureCapture.Analyzers.Rules.Reporting;

/// <summary>Honours <c>[SuppressMessage("ReSharper", "…")]</c> on the members and types around a closure.</summary>
internal static class ReSharperAttributes
{
    public static bool Disable(string inspection, IMethodSymbol closure)
    {
        for (ISymbol? owner = closure; owner is not (null or INamespaceSymbol); owner = OwnerOf(owner))
        {
            if (owner.GetAttributes().Any(attribute => Suppresses(attribute, inspection)))
            {
                return true;
            }
        }

        return false;
    }

    private static ISymbol? OwnerOf(ISymbol symbol) => (symbol as IMethodSymbol)?.AssociatedSymbol ?? symbol.ContainingSymbol;

    private static bool Suppresses(AttributeData attribute, string inspection) =>
        attribute is { AttributeClass.Name: nameof(SuppressMessageAttribute), ConstructorArguments: { Length: 2 } arguments }
        && arguments[0] is { Kind: TypedConstantKind.Primitive, Value: "ReSharper" }
        && arguments[1] is { Kind: TypedConstantKind.Primitive, Value: string name }
        && name == inspection;
}
