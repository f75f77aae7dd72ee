using ClosureCapture.Analyzers.Callees.Effects;

namespace ClosureCapture.Analyzers.Callees.Conventional;

/// <summary>How an unknown method keeps its argument; null if its name does not say that it does.</summary>
internal static class KeepingConventions
{
    public static Effect? Of(IMethodSymbol method)
    {
        var keeps = (Verbs.Keeping.Start(method) && !Verbs.RunningAtOnce.Start(method))
            || (Verbs.Setting.Start(method) && method.Name.EndsWith("Listener", StringComparison.Ordinal));
        if ((!keeps && !Verbs.Scheduling.Start(method)) || (method.ReturnType.IsAwaitable() && !Verbs.Subscribing.Start(method)))
        {
            return null;
        }

        if (method.ReturnType.IsAwaitable())
        {
            // What the task returns may be the way to unsubscribe, which is not followed.
            return method.ReturnType is INamedTypeSymbol { Arity: 0 } ? Effect.Stores : Effect.Unknown;
        }

        var returnsRegistration = method.ReturnType.IsDisposable() && !method.ReturnType.IsSameAs(method.ContainingType);
        if (returnsRegistration || method.ReturnType.Implements(nameof(IAsyncResult)))
        {
            return Effect.Starts;
        }

        return keeps ? Effect.Stores : Effect.Escapes;
    }
}
