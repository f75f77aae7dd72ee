using ClosureCapture.Analyzers.Callees.Effects;

namespace ClosureCapture.Analyzers.Callees.Conventional;

/// <summary>What an unknown method is taken to do with a lazy sequence.</summary>
internal static class LazyConventions
{
    public static Effect Of(IMethodSymbol method, ITypeSymbol type, bool isReceiver)
    {
        var result = method.ReturnType;
        if (method.MethodKind == MethodKind.Constructor)
        {
            return type.IsLazySequence() ? Effect.Runs : Effect.Defers;
        }

        if (result.IsLazySequence() || (isReceiver && result.IsSameAs(type)))
        {
            return Effect.Defers;
        }

        if (result.IsAwaitable() || (isReceiver && Verbs.Subscribing.Start(method)))
        {
            return Effect.Starts;
        }

        return isReceiver || type.IsCollection() ? Effect.Runs : KeepingConventions.Of(method) ?? Effect.Runs;
    }
}
