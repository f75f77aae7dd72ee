using System.Text.RegularExpressions;
using ClosureCapture.TestSupport;
using Microsoft.CodeAnalysis;

namespace ClosureCapture.Analyzers.Tests.Rewrites;

/// <summary>A program with one rewrite applied at one place.</summary>
internal sealed partial class Variant(string name, SemanticModel original, Edit edit)
{
    public string Name => name;

    public string Source => edit.ApplyTo(original.SyntaxTree.GetText()).ToString();

    /// <summary>Null if the result has errors.</summary>
    public Compilation? Compile()
    {
        var compilation = original.Compilation.ReplaceSyntaxTree(original.SyntaxTree, Compiler.Parse(Source));
        return compilation.FirstError() is null ? compilation : null;
    }

    /// <summary>The text at a location, with the names that it had in the original.</summary>
    public string OriginalText(Location location) => Word().Replace(location.Text(), word => edit.OldNames.GetValueOrDefault(word.Value, word.Value));

    [GeneratedRegex(@"\w+")]
    private static partial Regex Word();
}
