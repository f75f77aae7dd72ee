using ClosureCapture.Analyzers.Captures;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.CodeFixes.Sites;

/// <summary>Everything that a closure takes from around it, sorted for a rewrite that hands it values instead.</summary>
internal sealed class Captures
{
    private readonly SemanticModel model;

    private Captures(Site site)
    {
        model = site.Model;
        var closure = site.Closure;
        var all = Symbols.CapturedBy(closure, model)
            .Select(symbol => site.Late.FirstOrDefault(late => Symbols.AreSame(late.Symbol, symbol)) ?? new Variable(symbol, closure, model))
            .ToList();
        Values = [.. all.Where(variable => site.Late.Contains(variable) || CanBePassed(variable) && !variable.MayChangeAfter(closure))];

        var named = closure.DescendantNodes().OfType<SimpleNameSyntax>()
            .Where(name => name.Parent is not NameColonSyntax)
            .Select(name => Symbols.Of(name, model))
            .OfType<ISymbol>()
            .Where(symbol => IsLocal(symbol) && !Symbols.IsDeclaredIn(symbol, closure));
        Borrowed = [.. named.Where(symbol => !Values.Any(value => Symbols.AreSame(value.Symbol, symbol)))];
        SharesState = all.Count > Values.Count || Borrowed.Any(symbol => symbol is IMethodSymbol { IsStatic: false });
        UsesThis = model.GetOperation(closure)?.Descendants().Any(Operations.IsThis) == true;
    }

    /// <summary>The late variables, and those that never change once the closure exists.</summary>
    public IReadOnlyList<Variable> Values { get; }

    /// <summary>The other variables, constants and local functions, which must stay in scope.</summary>
    public IReadOnlyList<ISymbol> Borrowed { get; }

    /// <summary>Whether the closure needs a variable itself and not just its value.</summary>
    public bool SharesState { get; }

    public bool UsesThis { get; }

    /// <returns>Null if the late values cannot be passed as arguments in the closure's place.</returns>
    public static Captures? Of(Site site) =>
        site.Readers.Declarations.Count == 0
        && site.Late.All(variable => CanBePassed(variable) && !variable.MayChangeBetween(site.Closure, site.Closure))
            ? new Captures(site)
            : null;

    public bool AreInScopeAt(int position) => Borrowed.All(symbol => Symbols.IsVisible(symbol, position, model));

    // A dynamic argument would put off the binding of the call, and of the call around it, until run time.
    private static bool CanBePassed(Variable variable) => variable.HasNamedType && variable.Type is not IDynamicTypeSymbol;

    private static bool IsLocal(ISymbol symbol) =>
        symbol is ILocalSymbol or IParameterSymbol or IRangeVariableSymbol or IMethodSymbol { MethodKind: MethodKind.LocalFunction };
}
