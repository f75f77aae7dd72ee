using System.Collections.Concurrent;
using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Graph.Compiled;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace ClosureCapture.Analyzers.Callees.Bodies;

/// <summary>Finds and opens the files that hold the bodies of compiled references. It opens none until asked to.</summary>
internal sealed class AssemblyFiles(AnalyzerOptions options)
{
    /// <summary>The package's targets list here the real assemblies behind reference assemblies, and those that only libraries refer to.</summary>
    private const string ListKey = "build_property.ClosureCaptureAssemblies";

    private static readonly string[] FrameworkKeys = ["b77a5c561934e089", "b03f5f7f11d50a3a", "cc7b13ffcd2ddd51", "7cec85d7bea7798e"];

    private readonly ConcurrentDictionary<string, Lazy<AssemblyImage?>> images = new();
    private readonly Lazy<ILookup<string, string>> listed = new(() =>
        (options.AnalyzerConfigOptionsProvider.GlobalOptions.TryGetValue(ListKey, out var list) ? list.Split('|') : [])
            .Select(static entry => Uri.UnescapeDataString(entry.Trim())).ToLookup(NameOf, StringComparer.OrdinalIgnoreCase));

    public bool HasOpenedAny => !images.IsEmpty;

    /// <summary>The catalogue speaks for the base library, even where its bodies are at hand.</summary>
    public static bool IsBaseLibrary(AssemblyIdentity identity) =>
        identity.Name.Split('.')[0] is nameof(System) or "mscorlib" or "netstandard"
        && FrameworkKeys.Contains(string.Concat(identity.PublicKeyToken.Select(static part => part.ToString("x2", null))));

    /// <param name="referenced">The assembly as the compiler was given it; null if it was not.</param>
    public string? PathOf(string name, IAssemblySymbol? referenced, PortableExecutableReference? reference) =>
        listed.Value[name].FirstOrDefault() ?? (referenced is null || HasNoUsableBodies(referenced) ? null : reference?.FilePath);

    /// <summary>Opens the file as a part of a compilation of its own, which sees private members and takes the file's dependencies from the given one.</summary>
    /// <returns>Null unless the file is the assembly that was referred to, or the real one behind that.</returns>
    public ReadableAssembly? Open(string path, Compilation user, IAssemblySymbol? referenced, PortableExecutableReference? reference) => AssemblyImage.Guarded(() =>
    {
        if (ImageAt(path) is not { } image)
        {
            return null;
        }

        var isSameFile = referenced?.GetMetadata()?.GetModules()[0].GetModuleVersionId() == image.ModuleId;
        if (!isSameFile && path == reference?.FilePath)
        {
            return null;
        }

        var own = isSameFile && reference is not null ? reference : image.ToReference();
        var compilation = CSharpCompilation.Create(
            "ClosureCapture.Reader",
            references: DependenciesOf(image, user).Where(other => other != reference).Append(own),
            options: new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary, metadataImportOptions: MetadataImportOptions.All));
        return compilation.GetAssemblyOrModuleSymbol(own) is IAssemblySymbol symbol && !HasNoUsableBodies(symbol) && Implements(symbol.Identity, referenced?.Identity)
            ? new ReadableAssembly(compilation, symbol, new CompiledGraphs(image, compilation, symbol))
            : null;
    });

    // Binding all the user's references again would cost more than reading the bodies.
    private IEnumerable<MetadataReference> DependenciesOf(AssemblyImage image, Compilation user)
    {
        var known = user.SourceModule.ReferencedAssemblySymbols.ToLookup(static assembly => assembly.Name);
        var names = image.ReferencedNames.Append(user.ObjectType.ContainingAssembly.Name).Distinct().ToList();
        for (var index = 0; index < names.Count; index++)
        {
            if (known[names[index]].FirstOrDefault() is { } assembly && user.GetMetadataReference(assembly) is PortableExecutableReference reference)
            {
                names.AddRange(assembly.Modules.First().ReferencedAssemblies.Select(static identity => identity.Name).Except(names).ToList());
                yield return reference;
            }
            else if (listed.Value[names[index]].Select(ImageAt).FirstOrDefault() is { } dependency)
            {
                names.AddRange(dependency.ReferencedNames.Except(names).ToList());
                yield return dependency.ToReference();
            }
        }
    }

    private static bool Implements(AssemblyIdentity real, AssemblyIdentity? referenced) => !IsBaseLibrary(real) && (referenced is null
        || (real.Name == referenced.Name && real.Version >= referenced.Version && real.PublicKeyToken.SequenceEqual(referenced.PublicKeyToken)));

    // The second is how obfuscators mark their work.
    private static bool HasNoUsableBodies(IAssemblySymbol assembly) =>
        assembly.HasAttribute("ReferenceAssemblyAttribute") || assembly.Modules.Append<ISymbol>(assembly).Any(static part => part.HasAttribute("SuppressIldasmAttribute"));

    // Path's own methods throw on some characters in some runtimes.
    private static string NameOf(string path) => path.Substring(path.LastIndexOfAny(['/', '\\']) + 1) is var file && file.LastIndexOf('.') is > 0 and var dot ? file.Substring(0, dot) : "";

    private AssemblyImage? ImageAt(string path) => images.GetOrAdd(path, static path => new(() => AssemblyImage.Open(path))).Value;
}
