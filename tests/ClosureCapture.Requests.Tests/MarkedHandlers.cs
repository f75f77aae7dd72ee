using System.Text.RegularExpressions;
using ClosureCapture.TestSupport;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace ClosureCapture.Requests.Tests;

/// <summary>A statement in a closure, and the truth about it: <c>// bug name</c>, <c>// right</c> or <c>// right, though late</c>.</summary>
internal sealed record Mark(string Place, string Statement, string? Culprit, bool IsLate);

/// <summary>The web application in <c>tests/requests</c>, in which each handler has one marked statement.</summary>
internal static partial class MarkedHandlers
{
    private static readonly Dictionary<string, string[]> Files =
        Directory.GetFiles(Repository.PathTo("tests", "requests"), "*.cs").ToDictionary(path => Path.GetFileName(path), File.ReadAllLines);

    private static readonly MetadataReference[] References =
        [.. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator).Select(path => MetadataReference.CreateFromFile(path))];

    public static IEnumerable<Mark> Marks => Files.SelectMany(file => file.Value.Select((line, index) => MarkOn(file.Key, index, line))).OfType<Mark>();

    /// <param name="rewrite">Gives the code to put in a marked statement's place.</param>
    public static CSharpCompilation Compile(Func<Mark, string> rewrite)
    {
        var trees = Files.Select(file => Compiler.Parse(
            string.Join('\n', file.Value.Select((line, index) => MarkOn(file.Key, index, line) is { } mark ? rewrite(mark) : line)), file.Key));
        return Compiler.Compile(trees).WithAssemblyName("Shop").WithReferences(References)
            .WithOptions(Compiler.Options.WithOutputKind(OutputKind.DynamicallyLinkedLibrary));
    }

    private static Mark? MarkOn(string file, int index, string line) => MarkedLine().Match(line) is { Success: true, Groups: var parts }
        ? new Mark($"{file}:{index + 1}", parts["code"].Value, parts["name"].Success ? parts["name"].Value : null, parts["name"].Success || parts["late"].Success)
        : null;

    [GeneratedRegex(@"^(?<code>.*) // (bug (?<name>\w+)|right(?<late>, though late)?)$")]
    private static partial Regex MarkedLine();
}
