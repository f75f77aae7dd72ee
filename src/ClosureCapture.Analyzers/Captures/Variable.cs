namespace ClosureCapture.Analyzers.Captures;

/// <summary>A local or parameter that some closure captures.</summary>
internal sealed class Variable(ISymbol symbol, ITypeSymbol type)
{
    public ISymbol Symbol => symbol;

    public ITypeSymbol Type => type;

    /// <summary>All uses in the member, in closures or not.</summary>
    public List<Use> Uses { get; } = [];

    /// <summary>The closures that have it in <see cref="Closure.Captured"/>.</summary>
    public List<Closure> CapturedBy { get; } = [];

    /// <summary>The places that create or call those closures, by the function that they are in.</summary>
    public ILookup<Closure?, Site> SitesByHost => field ??= CapturedBy.SelectMany(static closure => closure.Sites).ToLookup(static site => site.Host);

    public bool IsDeclaredBy(Closure closure) => symbol.ContainingSymbol.IsSameAs(closure.Symbol);

    /// <summary>Outside initializers, a primary constructor's parameter is a field in all but name.</summary>
    public static bool IsPrimaryConstructorParameter(ISymbol symbol) =>
        symbol is IParameterSymbol { ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.Constructor } constructor }
        && constructor.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() is Microsoft.CodeAnalysis.CSharp.Syntax.TypeDeclarationSyntax;
}
