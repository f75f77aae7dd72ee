using ClosureCapture.Analyzers.Callees.Effects;

namespace ClosureCapture.Analyzers.Callees.Conventional;

/// <summary>How an unknown method keeps an object or a sequence; null if its name does not say that it does.</summary>
internal static class KeepingConventions
{
    public static Effect? Of(IMethodSymbol method) => method switch
    {
        _ when method.ReturnType.IsAwaitable() => null,
        _ when (!Verbs.Keeping.Start(method) || Verbs.RunningAtOnce.Start(method)) && !Verbs.Scheduling.Start(method) => null,
        _ when DelegateConventions.ReturnsRegistration(method) => Effect.Starts,
        _ => Verbs.Keeping.Start(method) ? Effect.Stores : Effect.Escapes,
    };
}
