using ClosureCapture.Analyzers.Graph.Compiled;

namespace ClosureCapture.Analyzers.Callees.Bodies;

/// <summary>An assembly with its bodies, in a compilation that sees its private members too.</summary>
/// <param name="compiled">Null if the bodies are source.</param>
internal sealed class ReadableAssembly(Compilation compilation, IAssemblySymbol symbol, CompiledGraphs? compiled = null)
{
    private readonly Lazy<Subtypes> subtypes = new(() => new Subtypes(symbol));

    public Compilation Compilation => compilation;

    public CompiledGraphs? Compiled => compiled;

    public Subtypes Subtypes => subtypes.Value;

    /// <summary>The assembly's own symbol for a type that another compilation has named.</summary>
    public INamedTypeSymbol? Find(INamedTypeSymbol type) => type switch
    {
        _ when type.ContainingAssembly.IsSameAs(symbol) => type.OriginalDefinition,
        { ContainingType: { } outer } => Find(outer)?.GetTypeMembers().FirstOrDefault(nested => nested.MetadataName == type.MetadataName),
        _ => symbol.GetTypeByMetadataName(SymbolNames.Join(SymbolNames.OfNamespace(type.ContainingNamespace), type.MetadataName)),
    };

    public IMethodSymbol? Find(IMethodSymbol method) => method.ContainingAssembly.IsSameAs(symbol)
        ? method.OriginalDefinition
        : Find(method.ContainingType)?.GetMembers(method.Name).OfType<IMethodSymbol>().FirstOrDefault(method.IsSameMethodAs);
}
