using System.Collections.Concurrent;
using Microsoft.CodeAnalysis.CSharp;

namespace ClosureCapture.Analyzers.Callees.Bodies;

/// <summary>The assemblies whose bodies can be read: the one under analysis, projects that it refers to as source, and files.</summary>
/// <param name="files">Null leaves only the compilation itself.</param>
internal sealed class ReadableAssemblies(Compilation compilation, AssemblyFiles? files)
{
    private readonly Lazy<ILookup<string, Reference>> references = new(() => ReferencesOf(compilation).ToLookup(static reference => reference.Symbol.Name));
    private readonly ConcurrentDictionary<string, Lazy<ReadableAssembly?>?> byName = new();

    public ReadableAssembly Own { get; } = new(compilation, compilation.Assembly);

    public bool HasOpenedFile => files?.HasOpenedAny == true;

    /// <summary>Roslyn decodes a file's symbols when they are first used, so damage can show anywhere, and then there is no answer.</summary>
    public T? Guarded<T>(Func<T?> read)
    {
        try
        {
            return read();
        }
        catch (Exception exception) when (exception is not OperationCanceledException && HasOpenedFile)
        {
            return default;
        }
    }

    public bool IsOwn(ISymbol symbol) => symbol.ContainingAssembly.IsSameAs(compilation.Assembly);

    /// <summary>Whether there are bodies to try. This opens no file.</summary>
    public bool MayRead(IAssemblySymbol? assembly) => assembly.IsSameAs(compilation.Assembly) || Other(assembly) is not null;

    public ReadableAssembly? HomeOf(IAssemblySymbol? assembly) => assembly.IsSameAs(compilation.Assembly) ? Own : Other(assembly)?.Value;

    // In a workspace, a sibling's own references are known too.
    private static IEnumerable<Reference> ReferencesOf(Compilation first)
    {
        var users = new List<Compilation> { first };
        for (var index = 0; index < users.Count; index++)
        {
            foreach (var reference in users[index].References)
            {
                users.AddRange(reference is CompilationReference { Compilation: var sibling } && !users.Contains(sibling) ? [sibling] : []);
                if (users[index].GetAssemblyOrModuleSymbol(reference) is IAssemblySymbol symbol)
                {
                    yield return new Reference(users[index], reference, symbol);
                }
            }
        }
    }

    private Lazy<ReadableAssembly?>? Other(IAssemblySymbol? assembly) => files is null || assembly is null ? null : byName.GetOrAdd(assembly.Name, name => Locate(name, files));

    private Lazy<ReadableAssembly?>? Locate(string name, AssemblyFiles files)
    {
        var (user, reference, symbol) = references.Value[name].FirstOrDefault() is { } found ? (found.User, found.Metadata, found.Symbol) : (compilation, null, null);
        if (symbol is not null && AssemblyFiles.IsBaseLibrary(symbol.Identity))
        {
            return null;
        }

        return reference is CompilationReference { Compilation: CSharpCompilation sibling } ? new(() => new ReadableAssembly(sibling, sibling.Assembly))
            : files.PathOf(name, symbol, reference as PortableExecutableReference) is { } path ? new(() => files.Open(path, user, symbol, reference as PortableExecutableReference))
            : null;
    }

    private sealed record Reference(Compilation User, MetadataReference Metadata, IAssemblySymbol Symbol);
}
