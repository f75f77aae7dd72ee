namespace ClosureCapture.Analyzers.Callees.Bodies;

/// <summary>The classes and structs of one assembly, by the types that they derive from or implement.</summary>
internal sealed class Subtypes(IAssemblySymbol assembly)
{
    private readonly ILookup<string, INamedTypeSymbol> bySupertype = ClassesIn(assembly)
        .SelectMany(Supertypes, static (type, supertype) => (Type: type, Name: supertype.MetadataName))
        .ToLookup(static pair => pair.Name, static pair => pair.Type);

    public IEnumerable<INamedTypeSymbol> Of(INamedTypeSymbol supertype) => bySupertype[supertype.MetadataName].Where(type => type.IsSubtypeOf(supertype));

    private static IEnumerable<INamedTypeSymbol> ClassesIn(IAssemblySymbol assembly)
    {
        var pending = new Stack<INamespaceOrTypeSymbol>([assembly.GlobalNamespace]);
        while (pending.Count > 0)
        {
            var container = pending.Pop();
            if (container is INamedTypeSymbol { TypeKind: TypeKind.Class or TypeKind.Struct } type)
            {
                yield return type;
            }

            foreach (var member in container is INamespaceSymbol space ? space.GetMembers() : container.GetTypeMembers())
            {
                pending.Push(member);
            }
        }
    }

    private static IEnumerable<INamedTypeSymbol> Supertypes(INamedTypeSymbol type)
    {
        for (var ancestor = type.BaseType; ancestor is { SpecialType: SpecialType.None }; ancestor = ancestor.BaseType)
        {
            yield return ancestor;
        }

        foreach (var contract in type.AllInterfaces)
        {
            yield return contract;
        }
    }
}
