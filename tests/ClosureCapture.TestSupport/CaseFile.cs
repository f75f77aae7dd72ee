using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;

namespace ClosureCapture.TestSupport;

/// <summary>A small program whose leading comments say what it prints and what the analyzer must report.</summary>
/// <param name="Library">Source of a separate assembly.</param>
public sealed partial record CaseFile(string Name, string Source, string? Library = null)
{
    public const string NoRule = "none";

    public string Rule => RequiredHeader("rule");

    public string Prints => RequiredHeader("prints");

    /// <summary>The output after any of the fixes.</summary>
    public string? Fixed => Header("fixed");

    public IReadOnlyList<string> Variables => Header("variables")?.Split([' ', ','], StringSplitOptions.RemoveEmptyEntries) ?? [];

    /// <summary>A file, as in a build, unless the header <c>// library: metadata, and why</c> hides the library's bodies.</summary>
    public LibraryForm LibraryForm => Header("library") switch
    {
        null => LibraryForm.DebugFile,
        var value when value.StartsWith("metadata", StringComparison.Ordinal) => LibraryForm.Metadata,
        var value => throw new InvalidDataException($"{Name} has '// library: {value}', which does not start with 'metadata'."),
    };

    /// <summary>The value of the leading comment <c>// key: value</c>, if there is one.</summary>
    public string? Header(string key) =>
        Source.Split('\n')
            .TakeWhile(line => line.StartsWith("//", StringComparison.Ordinal))
            .Select(line => HeaderLine().Match(line))
            .FirstOrDefault(match => match.Groups["key"].Value == key)
            ?.Groups["value"].Value.Trim();

    /// <summary>The same program with its statements in an ordinary method, each on the line it had.</summary>
    public CaseFile InsideMethod() => this with { Source = MethodWrapper.Wrap(Source) };

    public CSharpCompilation Compile(LibraryForm? form = null) => Compiler.Compile(Source, Library, form ?? LibraryForm);

    /// <summary>Runs the program and returns its output, with white space folded.</summary>
    public Task<string> RunAsync() => Execution.RunAsync(Compile());

    private string RequiredHeader(string key) => Header(key) ?? throw new InvalidDataException($"{Name} has no '// {key}:' line.");

    [GeneratedRegex("^// (?<key>[a-z-]+):(?<value>.*)$")]
    private static partial Regex HeaderLine();
}
