using ClosureCapture.Analyzers.Callees.Effects;

namespace ClosureCapture.Analyzers.Callees.Conventional;

/// <summary>What a method with no source and no catalogue entry is taken to do, going by its signature and name.</summary>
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

    public static Effect Assume(IMethodSymbol method, IParameterSymbol? parameter, ValueKind kind, bool isResultDropped = false)
    {
        // Nobody makes a call whose whole effect is in a result that they drop.
        var assumed = Of(method, parameter, kind);
        return isResultDropped && kind == ValueKind.Delegate && assumed == Effect.Defers ? Effect.Unknown : assumed;
    }

    private static Effect Of(IMethodSymbol method, IParameterSymbol? parameter, ValueKind kind)
    {
        var isReceiver = parameter is null || (method.IsExtensionMethod && parameter.Ordinal == 0);
        var type = parameter?.Type ?? method.ContainingType;
        return kind switch
        {
            ValueKind.Handle or ValueKind.Signal => HandleConventions.Of(method, type, kind, isReceiver),
            ValueKind.Container when method.MethodKind == MethodKind.Constructor => Effect.Wraps,
            _ when method.MethodKind == MethodKind.Constructor => type.IsLazySequence() ? Effect.Runs : Effect.Defers,
            ValueKind.Delegate => DelegateConventions.Of(method, parameter),
            ValueKind.Lazy => LazyConventions.Of(method, type, isReceiver),
            _ when method.MethodKind == MethodKind.DelegateInvoke && parameter is not null => Effect.Ignores,
            _ when isReceiver => HolderConventions.Of(method, type),
            _ when type.IsCollection() && type.HasPart(Types.IsInvocable) => DelegateConventions.Of(method, parameter),
            _ when type.IsCollection() => Verbs.Keeping.Start(method) ? Effect.Copies : Effect.Runs,
            _ when IsEnrolled(method, type) => Effect.Launches,
            _ => KeepingConventions.Of(method)
                ?? (method.ReturnType.IsAwaitable() || Verbs.RunningAtOnce.Start(method) ? Effect.Runs : Effect.Unknown),
        };
    }

    // ActivitySource.AddActivityListener(listener): with no owner and no token, the way out is to dispose the object itself.
    private static bool IsEnrolled(IMethodSymbol method, ITypeSymbol argument) =>
        method is { IsStatic: true, IsExtensionMethod: false, ReturnsVoid: true } && Verbs.Keeping.Start(method) && argument.IsDisposable();
}
