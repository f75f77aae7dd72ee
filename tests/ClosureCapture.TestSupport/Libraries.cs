using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;

namespace ClosureCapture.TestSupport;

/// <summary>Turns compilations into the assemblies that test programs refer to.</summary>
public static class Libraries
{
    private static readonly ConcurrentDictionary<MetadataReference, byte[]> Images = new();

    /// <summary>The forms that have method bodies, and must all give the same verdict.</summary>
    public static IReadOnlyList<LibraryForm> ReadableForms { get; } = [LibraryForm.DebugFile, LibraryForm.ReleaseFile, LibraryForm.Source];

    public static MetadataReference AsLibrary(this Compilation compilation, string name, LibraryForm form)
    {
        var optimization = form == LibraryForm.ReleaseFile ? OptimizationLevel.Release : OptimizationLevel.Debug;
        var library = compilation.WithAssemblyName(name)
            .WithOptions(compilation.Options.WithOutputKind(OutputKind.DynamicallyLinkedLibrary).WithOptimizationLevel(optimization));
        if (form == LibraryForm.Source)
        {
            return library.ToMetadataReference();
        }

        var image = Compiler.Emit(library);
        var reference = form == LibraryForm.Metadata
            ? MetadataReference.CreateFromImage(image)
            : MetadataReference.CreateFromFile(TemporaryFiles.Write(name + ".dll", image));
        Images[reference] = image;
        return reference;
    }

    /// <summary>The assemblies that a program needs at run time, besides the framework.</summary>
    internal static IEnumerable<byte[]> ImagesFor(Compilation program) =>
        program.References
            .Select(reference => reference is CompilationReference source ? Compiler.Emit(source.Compilation) : Images.GetValueOrDefault(reference))
            .OfType<byte[]>();
}
