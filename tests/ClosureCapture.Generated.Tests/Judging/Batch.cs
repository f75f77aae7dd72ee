using ClosureCapture.TestSupport;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace ClosureCapture.Generated.Tests.Judging;

/// <summary>Many programs in one compilation, each in a file and a namespace of its own.</summary>
internal sealed class Batch
{
    public const int Size = 75;

    // Every compilation merges the namespaces of all its references, so the programs get only those that the grammar needs.
    private static readonly string[] Framework =
    [
        "System.Collections", "System.Collections.Concurrent", "System.Console", "System.Linq", "System.Linq.AsyncEnumerable",
        "System.Linq.Expressions", "System.Memory", "System.Net.Http", "System.Runtime", "System.Threading", "System.Threading.Thread",
        "System.Threading.ThreadPool",
    ];

    private static readonly MetadataReference[] References = [.. Compiler.References(Resource("Probe.cs")).Where(IsNeeded)];
    private static readonly SyntaxTree Helpers = Compiler.Parse(Resource("Helpers.cs"), "Helpers.cs");

    public Batch(IEnumerable<string> programs)
    {
        Trees = [.. programs.Select((program, index) => Compiler.Parse(Heading(index) + program, $"P{index}.cs"))];
        Compilation = Compiler.Compile([.. Trees, Helpers]).WithReferences(References).WithOptions(Options);
    }

    // Batches already run side by side, and a thread for each class would spend its time waiting for the emitter's locks.
    public static CSharpCompilationOptions Options { get; } = Compiler.Options.WithConcurrentBuild(false);

    public IReadOnlyList<SyntaxTree> Trees { get; }

    public Compilation Compilation { get; }

    public static string Heading(int index) => $"namespace P{index};\n";

    /// <param name="warned">The variables of a program that have a warning, for which more paths are tried.</param>
    public async Task<IReadOnlyList<Run>> RunAsync(Func<SyntaxTree, IEnumerable<string>> warned)
    {
        var calls = Trees.Select((tree, index) =>
            $"await Probe.Judge(P{index}.Subject.Run, Helpers.RunEscaped, \"{string.Concat(warned(tree).Intersect(Run.Variables))}\");");
        var main = Compiler.Parse(string.Join('\n', calls));
        var output = await Execution.RunAsync(Compilation.AddSyntaxTrees(main), TimeSpan.FromMinutes(10));
        return [.. output.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(Run.Parse)];
    }

    /// <summary>The same programs, with the helpers in a second assembly.</summary>
    public Compilation WithHelpersAs(LibraryForm form) =>
        Compilation.RemoveSyntaxTrees(Helpers).AddReferences(Compilation.RemoveSyntaxTrees(Trees).AsLibrary("Helpers", form));

    // The probe is built in memory, and has no path.
    private static bool IsNeeded(MetadataReference reference) =>
        reference is not PortableExecutableReference { FilePath: { } path } || Framework.Contains(Path.GetFileNameWithoutExtension(path));

    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(Batch).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
