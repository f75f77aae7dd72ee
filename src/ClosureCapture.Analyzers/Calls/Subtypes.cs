namespace ClosureCapture.Analyzers.Calls;

/// <summary>The classes and structs of one assembly, by the types that they derive from or implement.</summary>
internal sealed class Subtypes
{
    private readonly Dictionary<ISymbol, List<INamedTypeSymbol>> bySupertype = new(SymbolEqualityComparer.Default);

    public Subtypes(IAssemblySymbol assembly)
    {
        var pending = new Stack<INamespaceOrTypeSymbol>();
        pending.Push(assembly.GlobalNamespace);
        while (pending.Count > 0)
        {
            var container = pending.Pop();
            if (container is INamedTypeSymbol { TypeKind: TypeKind.Class or TypeKind.Struct } type)
            {
                Add(type);
            }

            foreach (var member in container is INamespaceSymbol space ? space.GetMembers() : container.GetTypeMembers())
            {
                pending.Push(member);
            }
        }
    }

    public List<INamedTypeSymbol> Of(INamedTypeSymbol supertype) => bySupertype.TryGetValue(supertype.OriginalDefinition, out var types) ? types : [];

    private void Add(INamedTypeSymbol type)
    {
        for (var ancestor = type.BaseType; ancestor is { SpecialType: SpecialType.None }; ancestor = ancestor.BaseType)
        {
            Add(type, ancestor.OriginalDefinition);
        }

        foreach (var contract in type.AllInterfaces)
        {
            Add(type, contract.OriginalDefinition);
        }
    }

    private void Add(INamedTypeSymbol type, INamedTypeSymbol supertype) =>
        (bySupertype.TryGetValue(supertype, out var types) ? types : bySupertype[supertype] = []).Add(type);
}
