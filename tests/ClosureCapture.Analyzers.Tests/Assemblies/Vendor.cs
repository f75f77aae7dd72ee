using ClosureCapture.TestSupport;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;

namespace ClosureCapture.Analyzers.Tests.Assemblies;

/// <summary>Builds libraries as files, and analyzes a loop that calls them.</summary>
internal static class Vendor
{
    public const string AssemblyList = "build_property.ClosureCaptureAssemblies";

    public static CSharpCompilation Library(string source, string name = "Vendor", params MetadataReference[] references) =>
        Compiler.Compile(source).AddReferences(references).WithAssemblyName(name).WithOptions(Compiler.Options.WithOutputKind(OutputKind.DynamicallyLinkedLibrary));

    public static string Write(this Compilation library) => TemporaryFiles.Write(library.AssemblyName + ".dll", Compiler.Emit(library));

    public static string WriteReferenceAssembly(this Compilation library)
    {
        using var image = new MemoryStream();
        Assert.True(library.Emit(image, options: new EmitOptions(metadataOnly: true, includePrivateMembers: false)).Success);
        return TemporaryFiles.Write(library.AssemblyName + ".dll", image.ToArray());
    }

    public static CSharpCompilation Loop(string body, params MetadataReference[] references)
    {
        var compilation = Compiler.Compile($"for (var i = 0; i < 2; i++) {{ {body} }}").AddReferences(references);
        Assert.DoesNotContain(compilation.GetDiagnostics(), found => found.Severity == DiagnosticSeverity.Error);
        return compilation;
    }

    /// <returns>The ids that are reported, or an empty string.</returns>
    public static async Task<string> IdsAsync(this Compilation program, string? key = null, string value = "") =>
        string.Join(' ', (await program.AnalyzeAsync(key is null ? null : new Dictionary<string, string> { [key] = value })).Select(found => found.Id));
}
