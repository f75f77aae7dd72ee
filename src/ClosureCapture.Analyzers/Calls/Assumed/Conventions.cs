namespace ClosureCapture.Analyzers.Calls.Assumed;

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

    public static Effect Assume(IMethodSymbol method, IParameterSymbol? parameter, Cargo cargo)
    {
        var isReceiver = parameter is null || (method.IsExtensionMethod && parameter.Ordinal == 0);
        var type = parameter?.Type ?? method.ContainingType;
        return cargo switch
        {
            Cargo.Handle or Cargo.Signal => HandleConventions.Of(method, type, cargo, isReceiver),
            Cargo.Container when method.MethodKind == MethodKind.Constructor => Effect.Wraps,
            _ when method.MethodKind == MethodKind.Constructor => type.IsLazySequence() ? Effect.Runs : Effect.Defers,
            Cargo.Delegate => DelegateConventions.Of(method, parameter),
            Cargo.Lazy => LazyConventions.Of(method, type, isReceiver),
            _ when method.MethodKind == MethodKind.DelegateInvoke && parameter is not null => Effect.Ignores,
            _ when isReceiver => HolderConventions.Of(method, type),
            _ when type.IsCollection() && type.HasPart(Types.IsInvocable) => DelegateConventions.Of(method, parameter),
            _ when type.IsCollection() => Verbs.Keeping.Start(method) ? Effect.Copies : Effect.Runs,
            _ when IsEnrolled(method, type) => Effect.Launches,
            _ => KeepingConventions.Of(method)
                ?? (method.ReturnType.IsAwaitable() || Verbs.RunningAtOnce.Start(method) ? Effect.Runs : Effect.Unknown),
        };
    }

    /// <summary>The shape of <c>Stream.Read</c>, which ports, sockets and decoders copy.</summary>
    public static bool ReadsInto(IMethodSymbol method, IParameterSymbol? parameter) =>
        parameter is { Name: "buffer", Type: IArrayTypeSymbol or { Name: "Span" or "Memory" } } && Verbs.Reading.Start(method)
        && method.Parameters.Any(static other => other.Name is "count" or "length" or "size")
        && method.ReturnType.HasPart(static part => part.SpecialType == SpecialType.System_Int32);

    // ActivitySource.AddActivityListener(listener): with no owner and no token, the way out is to dispose the object itself.
    private static bool IsEnrolled(IMethodSymbol method, ITypeSymbol argument) =>
        method is { IsStatic: true, IsExtensionMethod: false, ReturnsVoid: true } && Verbs.Keeping.Start(method) && argument.IsDisposable();
}
