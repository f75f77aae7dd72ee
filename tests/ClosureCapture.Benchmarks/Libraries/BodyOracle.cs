using ClosureCapture.Analyzers.Callees;
using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Graph;
using ClosureCapture.Analyzers.Graph.Source;

namespace ClosureCapture.Benchmarks.Libraries;

/// <summary>What a library method's body does with a delegate.</summary>
internal enum Fate
{
    NoBody,
    InDoubt,
    Ignored,
    RunAtOnce,

    /// <summary>It may run until the returned task ends.</summary>
    Started,

    /// <summary>It is kept, or is in the result.</summary>
    Kept,
}

/// <summary>Asks the analyzer's reader about library methods directly, past the catalogue and the conventions.</summary>
internal sealed class BodyOracle(Compilation compilation, AnalyzerOptions options)
{
    private static readonly SyntaxTree Caller = CSharpSyntaxTree.ParseText("");

    public CalleeKnowledge Knowledge { get; } = new(compilation, options);

    /// <summary>The parameters through which code outside the assembly can pass a delegate.</summary>
    public static IEnumerable<IParameterSymbol> DelegateParameters(INamespaceOrTypeSymbol container) =>
        container.GetMembers().Where(member => member.DeclaredAccessibility == Accessibility.Public).SelectMany(member => member switch
        {
            INamespaceOrTypeSymbol inner and not ITypeSymbol { TypeKind: TypeKind.Delegate } => DelegateParameters(inner),
            IMethodSymbol { AssociatedSymbol: null } method => method.Parameters.Where(parameter => parameter is { Type.TypeKind: TypeKind.Delegate, RefKind: RefKind.None }),
            _ => [],
        });

    public static Fate FateOf(Summary? summary) => summary switch
    {
        null => Fate.NoBody,
        { Outlives: Certainty.None, Runs: Certainty.None } => Fate.Ignored,
        { Outlives: Certainty.None, Runs: Certainty.Known } => Fate.RunAtOnce,
        { Outlives: not Certainty.Known } => Fate.InDoubt,
        { Escape: { IsActive: true, Kept: Certainty.None } } when summary.Holds.All(hold => !hold.Shape.CanRun) && summary.Holds.Any() => Fate.Started,
        _ => Fate.Kept,
    };

    public Summary? Ask(IParameterSymbol parameter)
    {
        var method = (IMethodSymbol)parameter.ContainingSymbol;
        var slots = new SlotTable(Port.Captured);
        var input = new Input(Port.Parameter(parameter.Ordinal), slots.NewTemporary(parameter.Type), parameter);
        var call = new CallStep(null, method, [input], slots.NewTemporary(method.ReturnType))
        {
            IsVirtual = method.IsVirtual || method.IsAbstract || method.IsOverride,
            IsConstruction = method.MethodKind == MethodKind.Constructor,
        };
        return Knowledge.For(Caller, new SourceBodies(compilation, default), default).Callees.Bodies.Summarize(call, input, Shape.Of(Role.Delegate));
    }
}
