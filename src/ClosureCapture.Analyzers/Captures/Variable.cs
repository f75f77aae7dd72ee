namespace ClosureCapture.Analyzers.Captures;

internal enum VariableKind
{
    /// <summary>A captured local or parameter.</summary>
    Local,

    /// <summary>A field or property, of <c>this</c> or static.</summary>
    Field,

    /// <summary>A member or an element of another variable's object: <c>options.Format</c>, <c>handlers["save"]</c>.</summary>
    Part,
}

/// <summary>Storage that some closure uses and does not own.</summary>
/// <param name="symbol">For a part, the variable that it is reached from.</param>
internal sealed class Variable(ISymbol symbol, ITypeSymbol type, VariableKind kind = VariableKind.Local)
{
    public ISymbol Symbol => symbol;

    public ITypeSymbol Type => type;

    public VariableKind Kind => kind;

    /// <summary>All uses in the member, in closures or not.</summary>
    public List<Use> Uses { get; } = [];

    /// <summary>The calls of other methods that write this field.</summary>
    public List<IndirectWrite> IndirectWrites { get; } = [];

    /// <summary>The closures that <see cref="Closure.Reaches"/> it.</summary>
    public List<Closure> CapturedBy { get; } = [];

    /// <summary>The places that create or call those closures, by the function that they are in.</summary>
    public ILookup<Closure?, Site> SitesByHost => field ??= CapturedBy.SelectMany(SitesOf).ToLookup(static site => site.Host);

    public ILookup<Closure?, Use> UsesByHost => field ??= Uses.ToLookup(static use => use.Host);

    public bool IsDeclaredBy(Closure closure) => symbol.ContainingSymbol.IsSameAs(closure.Symbol);

    /// <summary>Whether the operation, which may be in another method, is nothing but this variable.</summary>
    public bool IsNamedBy(IOperation value) => kind == VariableKind.Part
        ? Storage.IsSame(value.WithoutConversions(), Uses[0].Reference)
        : Storage.VariableOf(value.WithoutConversions()).IsSameAs(symbol);

    /// <summary>Outside initializers, a primary constructor's parameter is a field in all but name.</summary>
    public static bool IsPrimaryConstructorParameter(ISymbol symbol) =>
        symbol is IParameterSymbol { ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.Constructor } constructor }
        && constructor.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() is Microsoft.CodeAnalysis.CSharp.Syntax.TypeDeclarationSyntax;

    // A lambda that writes the variable acts where it is called, as a local function does.
    private IEnumerable<Site> SitesOf(Closure closure) => closure.Written.Contains(this) && closure.Calls is { } calls ? calls : closure.Sites;
}

/// <param name="Write">The write in the method that is called.</param>
internal sealed record IndirectWrite(Use Write, IOperation Call, Closure? Host);
