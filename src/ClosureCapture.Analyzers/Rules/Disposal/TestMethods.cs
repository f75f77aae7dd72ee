namespace ClosureCapture.Analyzers.Rules.Disposal;

/// <summary>Knows the methods that a test framework calls by the names of their attributes, which teams derive their own from.</summary>
internal static class TestMethods
{
    private static readonly string[] AttributeEndings = ["Fact", "Theory", "Test", "TestCase", "TestCaseSource", "TestMethod"];

    public static bool Contain(ISymbol variable)
    {
        for (var owner = variable.ContainingSymbol; owner is IMethodSymbol; owner = owner.ContainingSymbol)
        {
            if (owner.GetAttributes().Any(static attribute => attribute.AttributeClass is { } marker && MarksTest(marker.Name)))
            {
                return true;
            }
        }

        return false;
    }

    // Until its package is restored, an attribute has the name that it is written with.
    private static bool MarksTest(string name)
    {
        const string Suffix = nameof(Attribute);
        var written = name.EndsWith(Suffix, StringComparison.Ordinal) ? name.Substring(0, name.Length - Suffix.Length) : name;
        return Array.Exists(AttributeEndings, ending => written.EndsWith(ending, StringComparison.Ordinal));
    }
}
