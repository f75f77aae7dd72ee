using Basic.Reference.Assemblies;
using ClosureCapture.TestSupport;

namespace ClosureCapture.Catalogue.Tests.Known;

/// <summary>The metadata of the base library, ASP.NET Core and the packages that the project file lists.</summary>
internal static class RealLibraries
{
    public static string[] Files { get; } =
        [.. File.ReadLines(Path.Combine(AppContext.BaseDirectory, "library-folders.txt")).SelectMany(folder => Directory.GetFiles(folder, "*.dll"))];

    public static CSharpCompilation Compilation { get; } = CSharpCompilation.Create("Libraries", [], References(), Compiler.Options);

    public static INamedTypeSymbol[] Types { get; } = [.. TypesIn(Compilation.GlobalNamespace)];

    public static IEnumerable<INamedTypeSymbol> BaseLibraryTypes => TypesIn(Compiler.Compile("").GlobalNamespace);

    /// <summary>Methods, constructors and accessors that code outside the library can call.</summary>
    public static IEnumerable<IMethodSymbol> Methods(this INamedTypeSymbol type) => type.GetMembers().OfType<IMethodSymbol>().Where(IsVisible);

    // The desktop pack has the full WindowsBase and System.Drawing, of which the base library has only facades.
    private static IEnumerable<MetadataReference> References() =>
        Files.Select(file => MetadataReference.CreateFromFile(file))
            .Concat(Net100.References.All)
            .DistinctBy(reference => Path.GetFileName(reference.FilePath));

    private static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceOrTypeSymbol container) =>
        container.GetMembers().OfType<INamespaceOrTypeSymbol>().Where(IsVisible)
            .SelectMany(member => member is INamedTypeSymbol type ? TypesIn(type).Prepend(type) : TypesIn(member));

    private static bool IsVisible(ISymbol symbol) => symbol.DeclaredAccessibility is Accessibility.Public or Accessibility.Protected or Accessibility.ProtectedOrInternal;
}
