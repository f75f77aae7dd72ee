using ClosureCapture.Analyzers.Graph;

namespace ClosureCapture.Analyzers.Callees.Conventional;

/// <summary>The traits that a method is taken to have, going by its name.</summary>
internal static class TraitConventions
{
    private static readonly (Trait Trait, Verbs Verbs)[] ByVerb =
    [
        (Trait.Waits, Verbs.Waiting), (Trait.Pauses, Verbs.Pausing), (Trait.Logs, Verbs.Logging), (Trait.Adds, Verbs.Keeping),
        (Trait.Removes, Verbs.Releasing), (Trait.Schedules, Verbs.Scheduling), (Trait.Stops, Verbs.Stopping),
        (Trait.Triggers, Verbs.Triggering), (Trait.Converts, Verbs.Converting), (Trait.Opens, Verbs.Opening), (Trait.Queues, Verbs.Queuing),
    ];

    public static bool Has(IMethodSymbol method, IParameterSymbol? parameter, Trait any) => parameter is null
        ? Array.Exists(ByVerb, pair => (pair.Trait & any) != 0 && pair.Verbs.Start(method)) || ((any & Trait.Waits) != 0 && Polls(method))
            || ((any & Trait.Survives) != 0 && TellsState(method))
        : ((any & Trait.Refills) != 0 && ReadsInto(method, parameter)) || ((any & Trait.Repeats) != 0 && IsListener(method, parameter));

    // The delegates after the first are for the end, or for an error.
    private static bool IsListener(IMethodSymbol method, IParameterSymbol parameter) =>
        Verbs.Listening.Start(method) && !Verbs.Once.End(method) && method.Parameters.FirstOrDefault(static other => other.Type.IsInvocable())?.Ordinal == parameter.Ordinal;

    // In the base library, such a property is mostly about something other than the object's life.
    private static bool TellsState(IMethodSymbol method) =>
        method.AssociatedSymbol is IPropertySymbol { Type.SpecialType: SpecialType.System_Boolean } state && Verbs.Being.Start(state)
        && (state.Name is "IsDisposed" or "IsClosed" or nameof(CancellationToken.IsCancellationRequested) || !state.ContainingType.BuildsOnBaseLibrary());

    // SpinWait.SpinUntil(…), and a coroutine's new WaitWhile(…).
    private static bool Polls(IMethodSymbol method) =>
        method.MethodKind == MethodKind.Constructor ? Verbs.Waiting.Start(method.ContainingType) : method.Name.EndsWith("Until", StringComparison.Ordinal);

    /// <summary>The shape of <c>Stream.Read</c>, which ports, sockets and decoders copy.</summary>
    private static bool ReadsInto(IMethodSymbol method, IParameterSymbol parameter) =>
        parameter is { Name: "buffer", Type: IArrayTypeSymbol or { Name: "Span" or "Memory" } } && Verbs.Reading.Start(method)
        && method.Parameters.Any(static other => other.Name is "count" or "length" or "size")
        && method.ReturnType.HasPart(static part => part.SpecialType == SpecialType.System_Int32);
}
