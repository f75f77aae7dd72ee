namespace ClosureCapture.Analyzers.Calls;

/// <summary>Knows the methods that a test framework calls by the names of their attributes, which teams derive their own from.</summary>
internal static class TestMethods
{
    private static readonly string[] AttributeEndings =
    [
        "FactAttribute", "TheoryAttribute", "TestAttribute", "TestCaseAttribute", "TestCaseSourceAttribute", "TestMethodAttribute",
    ];

    public static bool Contain(ISymbol variable)
    {
        for (var owner = variable.ContainingSymbol; owner is IMethodSymbol; owner = owner.ContainingSymbol)
        {
            if (owner.GetAttributes().Any(static attribute => attribute.AttributeClass is { Name: var name }
                && Array.Exists(AttributeEndings, ending => name.EndsWith(ending, StringComparison.Ordinal))))
            {
                return true;
            }
        }

        return false;
    }
}
