using ClosureCapture.Analyzers.Callees.Effects;
using ClosureCapture.Analyzers.Flow.States;

namespace ClosureCapture.Analyzers.Callees.Conventional;

/// <summary>What a method with no body to read and no catalogue entry is taken to do, going by its signature and name.</summary>
internal static class Conventions
{
    /// <summary>The members that the language itself gives a meaning to, whatever type declares them.</summary>
    public static Effect? OfLanguage(IMethodSymbol method, IParameterSymbol? parameter) => parameter is not null ? null : method switch
    {
        { MethodKind: MethodKind.DelegateInvoke } => Effect.Runs,
        { Name: "GetEnumerator" or "GetAsyncEnumerator" or "GetAwaiter" } => Effect.Returns,
        { Name: "MoveNext" or "MoveNextAsync" or "get_Current" } => Effect.Runs,
        _ => null,
    };

    /// <returns>The effect, and how sure it is that the closure outlives the call as that says.</returns>
    public static (Effect Effect, Certainty Certainty) Assume(IMethodSymbol method, IParameterSymbol? parameter, ValueKind kind, bool isResultDropped = false)
    {
        var isReceiver = parameter is null || (method.IsExtensionMethod && parameter.Ordinal == 0);
        var type = parameter?.Type ?? method.ContainingType;
        var isDelegate = kind == ValueKind.Delegate || (kind == ValueKind.Container && !isReceiver && type.IsCollection() && type.HasPart(Types.IsInvocable));
        if (isDelegate && parameter is not null)
        {
            // Nobody makes a call whose whole effect is in a result that they drop.
            return DelegateConventions.For(method, parameter) is { } convention && !(isResultDropped && convention.Effect == Effect.Defers)
                ? (convention.Effect, convention.Certainty)
                : (Effect.Unknown, Certainty.Possible);
        }

        return (kind switch
        {
            ValueKind.Handle or ValueKind.Signal => HandleConventions.Of(method, type, kind, isReceiver),
            ValueKind.Delegate => method.Name == "BeginInvoke" ? Effect.Starts : Effect.Ignores,
            ValueKind.Lazy => LazyConventions.Of(method, type, isReceiver),
            _ => HolderConventions.Of(method, type, isReceiver),
        }, Certainty.Guessed);
    }
}
