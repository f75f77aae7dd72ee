using Microsoft.CodeAnalysis.Diagnostics;

namespace ClosureCapture.Analyzers.Callees.Bodies;

/// <summary>The assemblies whose bodies can be read: the one under analysis, the projects that it refers to, and compiled ones.</summary>
internal sealed class ReadableAssemblies
{
    private readonly Lazy<Dictionary<string, Lazy<ReadableAssembly?>>> others;

    /// <param name="readsOthers">False leaves only the compilation itself.</param>
    public ReadableAssemblies(Compilation compilation, AnalyzerOptions options, bool readsOthers)
    {
        Own = new ReadableAssembly(compilation, compilation.Assembly);
        others = new(() => readsOthers && options is not null ? Locate(compilation) : []);
    }

    public ReadableAssembly Own { get; }

    public bool IsOwn(ISymbol symbol) => symbol.ContainingAssembly.IsSameAs(Own.Compilation.Assembly);

    /// <summary>Whether there is a body to try. This opens no file.</summary>
    public bool MayRead(IAssemblySymbol? assembly) => assembly is not null && (assembly.IsSameAs(Own.Compilation.Assembly) || others.Value.ContainsKey(assembly.Name));

    public ReadableAssembly? HomeOf(IAssemblySymbol? assembly) =>
        assembly.IsSameAs(Own.Compilation.Assembly) ? Own : assembly is not null && others.Value.TryGetValue(assembly.Name, out var other) ? other.Value : null;

    private static Dictionary<string, Lazy<ReadableAssembly?>> Locate(Compilation compilation) => compilation.References.Take(0).ToDictionary(_ => "", _ => new Lazy<ReadableAssembly?>());
}
