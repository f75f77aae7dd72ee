using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Graph;

namespace ClosureCapture.Analyzers.Flow.Summaries;

/// <summary>What a caller knows of one of the values that it passes.</summary>
/// <param name="Constant">See <see cref="Argument"/>.</param>
/// <param name="Target">The method behind a delegate.</param>
/// <param name="Class">The very class of an object.</param>
internal sealed record KnownValue(Port Port, int? Constant = null, IMethodSymbol? Target = null, INamedTypeSymbol? Class = null);

/// <summary>What a caller knows of a call's other inputs. It decides the callee's branches, callbacks and virtual calls.</summary>
internal sealed class CallContext(ImmutableArray<KnownValue> values) : IEquatable<CallContext>
{
    public static readonly CallContext Empty = new(ImmutableArray<KnownValue>.Empty);

    public ImmutableArray<KnownValue> Values => values;

    /// <summary>The context of a call that a function in this context makes.</summary>
    /// <param name="followed">The input that is asked about. What delegate it is does not matter, so all closures share the answer.</param>
    public CallContext Of(CallStep call, Port followed) => new(call.Inputs
        .Where(static input => input.Port.Kind is PortKind.Receiver or PortKind.Parameter)
        .Select(input => Lookup(input.Place) is { } known && IsOfUse(known, input, call, followed) ? known with { Port = input.Port } : null)
        .Concat(call.Constants.Zip(call.Method.OriginalDefinition.Parameters, Passed))
        .OfType<KnownValue>()
        .ToImmutableArray());

    /// <summary>What is known of a value in a function that runs in this context.</summary>
    public KnownValue? Lookup(Place? place) => place?.Original switch
    {
        { Definition: CallStep { IsConstruction: true } creation } => new KnownValue(Port.Result, Class: creation.Method.ContainingType.OriginalDefinition),
        { Definition: CallStep { IsDeferred: true } creation } => new KnownValue(Port.Result, Target: creation.Method),
        { Path.IsEmpty: true, Root: { Port: { } port, Definitions.Count: 0 } } => values.FirstOrDefault(known => known.Port == port),
        _ => null,
    };

    public Facts FactsIn(FunctionGraph graph) => graph.Slots.ArgumentTests.Aggregate(Facts.None, (facts, test) =>
        values.FirstOrDefault(known => known.Port == test.Value.Parameter)?.Constant is { } passed ? facts.With(test.Key, test.Value.Evaluate(passed) != 0) : facts);

    public bool Equals(CallContext? other) => other is not null && values.SequenceEqual(other.Values);

    public override bool Equals(object? obj) => Equals(obj as CallContext);

    public override int GetHashCode() => values.Aggregate(0, static (sum, known) => (sum * 31) + known.GetHashCode());

    // A generic body could not tell zero from null.
    private static KnownValue? Passed(int? constant, IParameterSymbol parameter) =>
        constant is null || parameter.Type is ITypeParameterSymbol ? null : new KnownValue(Port.Parameter(parameter.Ordinal), constant);

    private static bool IsOfUse(KnownValue known, Input input, CallStep call, Port followed) => known switch
    {
        { Target: { } target } => input.Port != followed && target.Parameters.Any(static parameter => parameter.Type.CanContainClosure()),
        { Class: not null } => !(input.Parameter?.Type ?? call.Method.ContainingType).IsSealed,
        _ => true,
    };
}
