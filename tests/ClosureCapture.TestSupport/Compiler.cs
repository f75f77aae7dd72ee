using System.Collections.Concurrent;
using System.Collections.Immutable;
using System.Text;
using Basic.Reference.Assemblies;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace ClosureCapture.TestSupport;

/// <summary>Compiles as a new console project does: .NET 10, implicit usings, nullable on.</summary>
public static class Compiler
{
    public const string ImplicitUsings =
        "global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq; "
        + "global using System.Net.Http; global using System.Threading; global using System.Threading.Tasks;";

    private static readonly ConcurrentDictionary<(string Source, LibraryForm Form), MetadataReference> BuiltLibraries = new();

    public static CSharpParseOptions ParseOptions { get; } = new(LanguageVersion.Latest);

    public static CSharpCompilationOptions Options { get; } =
        new(OutputKind.ConsoleApplication, nullableContextOptions: NullableContextOptions.Enable, allowUnsafe: true);

    public static SyntaxTree Parse(string source, string path = "Program.cs") => CSharpSyntaxTree.ParseText(source, ParseOptions, path, Encoding.UTF8);

    /// <summary>The first tree of the result is <paramref name="source"/>, which need not be free of errors.</summary>
    public static CSharpCompilation Compile(string source, string? library = null, LibraryForm form = LibraryForm.Metadata) =>
        Compile([Parse(source)], library, form);

    public static CSharpCompilation Compile(IEnumerable<SyntaxTree> trees, string? library = null, LibraryForm form = LibraryForm.Metadata) =>
        CSharpCompilation.Create("Case", [.. trees, Parse(ImplicitUsings, "Usings.cs")], References(library, form), Options);

    /// <summary>The framework, and the assembly built from <paramref name="library"/> if there is one.</summary>
    public static ImmutableArray<MetadataReference> References(string? library = null, LibraryForm form = LibraryForm.Metadata) =>
        library is null ? [.. Net100.References.All] : [.. Net100.References.All, BuiltLibraries.GetOrAdd((library, form), BuildLibrary)];

    public static Diagnostic? FirstError(this Compilation compilation) =>
        compilation.GetDiagnostics().FirstOrDefault(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);

    /// <exception cref="InvalidOperationException">The code has errors; the message lists them.</exception>
    public static byte[] Emit(Compilation compilation)
    {
        using var image = new MemoryStream();
        var result = compilation.Emit(image);
        var errors = result.Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
        return result.Success ? image.ToArray() : throw new InvalidOperationException($"Does not compile: {string.Join("; ", errors.Take(5))}");
    }

    private static MetadataReference BuildLibrary((string Source, LibraryForm Form) library) =>
        Compile([Parse(library.Source, "Library.cs")]).AsLibrary("Library", library.Form);
}
