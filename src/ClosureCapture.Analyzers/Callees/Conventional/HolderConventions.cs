using ClosureCapture.Analyzers.Callees.Effects;
using ClosureCapture.Analyzers.Captures;

namespace ClosureCapture.Analyzers.Callees.Conventional;

/// <summary>What an unknown method is taken to do with an object or a collection that holds a closure.</summary>
internal static class HolderConventions
{
    public static Effect Of(IMethodSymbol method, ITypeSymbol type, bool isReceiver) => method switch
    {
        { MethodKind: MethodKind.Constructor } => isReceiver ? Effect.Ignores : Effect.Wraps,
        _ when isReceiver => OfReceiver(method, type),

        // An event only tells its handlers about the object. Any other delegate may be the way to hand it over.
        { MethodKind: MethodKind.DelegateInvoke } => Verbs.Handling.End(method.ContainingType) || !method.ReturnsVoid ? Effect.Ignores : Effect.Unknown,
        _ when type.IsCollection() => Verbs.Keeping.Start(method) ? Effect.Copies : Effect.Runs,
        _ when IsEnrolled(method, type) => Effect.Launches,
        _ => KeepingConventions.Of(method) ?? (Verbs.RunningAtOnce.Start(method) ? Effect.Runs : Effect.Unknown),
    };

    private static Effect OfReceiver(IMethodSymbol method, ITypeSymbol type) => method switch
    {
        _ when Verbs.Releasing.Start(method) || method.IsDisposal() => Effect.Releases,
        _ when Verbs.Waiting.Start(method) => Effect.Runs | Effect.Releases,
        _ when type.IsCollection() && Verbs.Keeping.Start(method) => Effect.Ignores,
        _ when KeepsObjectAlive(method) => Effect.Launches,
        _ when method.ReturnType.IsSameAs(type) && !type.IsCollection() => Effect.Runs | Effect.Returns,
        _ => Effect.Runs,
    };

    // A window that is shown, or a download that is begun, raises its events with no help from the caller.
    private static bool KeepsObjectAlive(IMethodSymbol method) =>
        method.ReturnsVoid && (method.Name is "Show" or "Start" || method.Name.EndsWith("Async", StringComparison.Ordinal));

    // ActivitySource.AddActivityListener(listener): with no owner and no token, the way out is to dispose the object itself.
    private static bool IsEnrolled(IMethodSymbol method, ITypeSymbol argument) =>
        method is { IsStatic: true, IsExtensionMethod: false, ReturnsVoid: true } && Verbs.Keeping.Start(method) && argument.IsDisposable();
}
