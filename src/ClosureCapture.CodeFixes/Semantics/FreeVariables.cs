using ClosureCapture.Analyzers.Captures;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.CodeFixes.Semantics;

/// <summary>Everything that a closure takes from around it, sorted for a rewrite that hands it values instead.</summary>
internal sealed class FreeVariables
{
    // More would hide the late values in a long list of parameters.
    private const int MostUnchanging = 2;

    private readonly SemanticModel model;

    private FreeVariables(FixSite site)
    {
        model = site.Model;
        var closure = site.Closure;
        var all = NameBinding.CapturedBy(closure, model)
            .Select(symbol => site.Member.VariableOf(symbol))
            .ToList();
        var unchanging = all.Except(site.Late).Where(variable => CanBePassed(variable) && !variable.MayChangeAfter(closure)).ToList();
        var canStayCaptured = site.Language >= LanguageVersion.CSharp7;
        var passed = site.Late.Concat(unchanging.Count > MostUnchanging && canStayCaptured ? [] : unchanging);
        Values = [.. all.Intersect(passed)];

        var named = closure.DescendantNodes().OfType<SimpleNameSyntax>()
            .Where(name => name.Parent is not NameColonSyntax)
            .Select(name => NameBinding.Of(name, model))
            .OfType<ISymbol>()
            .Where(symbol => IsLocal(symbol) && !NameBinding.IsDeclaredIn(symbol, closure));
        Borrowed = [.. named.Where(symbol => !Values.Any(value => NameBinding.AreSame(value.Symbol, symbol)))];
        SharesState = all.Count > Values.Count || Borrowed.Any(symbol => symbol is IMethodSymbol { IsStatic: false });
        UsesThis = model.GetOperation(closure)?.Descendants().Any(Operations.IsThis) == true;
    }

    /// <summary>The late variables, and those that never change once the closure exists, unless there are too many.</summary>
    public IReadOnlyList<CapturedVariable> Values { get; }

    /// <summary>The other variables, constants and local functions, which must stay in scope.</summary>
    public IReadOnlyList<ISymbol> Borrowed { get; }

    /// <summary>Whether the closure needs a variable itself and not just its value.</summary>
    public bool SharesState { get; }

    public bool UsesThis { get; }

    /// <returns>Null if the late values cannot be passed as arguments in the closure's place.</returns>
    public static FreeVariables? Of(FixSite site) =>
        site is { Readers.Declarations.Count: 0, Redeclared.Count: 0, Wrap: null }
        && site.Late.All(variable => CanBePassed(variable) && !variable.MayChangeBetween(site.Closure, site.Closure))
            ? new FreeVariables(site)
            : null;

    public bool AreInScopeAt(int position) => Borrowed.All(symbol => NameBinding.IsVisible(symbol, position, model));

    // A dynamic argument would put off the binding of the call, and of the call around it, until run time.
    private static bool CanBePassed(CapturedVariable variable) =>
        !variable.IsMember && variable.HasNamedType && variable.Type is not IDynamicTypeSymbol;

    private static bool IsLocal(ISymbol symbol) =>
        symbol is ILocalSymbol or IParameterSymbol or IRangeVariableSymbol or IMethodSymbol { MethodKind: MethodKind.LocalFunction };
}
