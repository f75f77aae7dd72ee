using ClosureCapture.Analyzers.Callees.Effects;
using Api = ClosureCapture.Analyzers.Callees.Catalogued.Catalogue;

namespace ClosureCapture.Catalogue.Tests.Known;

public class CoverageTests
{
    [Fact]
    public void Every_base_library_member_that_takes_a_delegate_or_an_expression_has_a_verdict()
    {
        // A delegate type's own Invoke does whatever its target does.
        var parameters = RealLibraries.BaseLibraryTypes
            .Where(type => type.TypeKind != TypeKind.Delegate)
            .SelectMany(RealLibraries.Methods)
            .SelectMany(method => method.Parameters)
            .Where(parameter => IsOrHoldsFunction(parameter.Type))
            .ToList();

        var withoutVerdict = parameters
            .Where(parameter => Api.Find((IMethodSymbol)parameter.ContainingSymbol, parameter) is null or Effect.Unknown)
            .Select(parameter => $"{parameter.Name} of {parameter.ContainingSymbol}");

        Assert.True(parameters.Count > 2000, $"Only {parameters.Count} parameters were found.");
        Findings.AssertNone(withoutVerdict);
    }

    // Written apart from the catalogue's own <func> selector, so that a gap in that shows here.
    private static bool IsOrHoldsFunction(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => IsOrHoldsFunction(array.ElementType),
        INamedTypeSymbol { Name: "IEnumerable" or "ReadOnlySpan" or "Span", TypeArguments: [var element] } => IsOrHoldsFunction(element),
        ITypeParameterSymbol parameter => parameter.ConstraintTypes.Any(IsOrHoldsFunction),
        _ => type.ToDisplayString().TrimEnd('?') is "System.Delegate" or "System.Linq.Expressions.Expression" || (type.BaseType is { } parent && IsOrHoldsFunction(parent)),
    };
}
