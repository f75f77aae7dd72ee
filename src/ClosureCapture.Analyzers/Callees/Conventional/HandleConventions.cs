using ClosureCapture.Analyzers.Callees.Effects;
using ClosureCapture.Analyzers.Captures;

namespace ClosureCapture.Analyzers.Callees.Conventional;

/// <summary>What an unknown method is taken to do with a task, a registration or a signal.</summary>
internal static class HandleConventions
{
    public static Effect Of(IMethodSymbol method, ITypeSymbol type, ValueKind kind, bool isReceiver)
    {
        var isAsync = method.ReturnType.IsAwaitable();

        // A Boolean stands for a handle only as the answer of a timed wait, on its way into an assertion.
        var isWait = Verbs.Waiting.Start(method) || (kind == ValueKind.Handle && (Verbs.RunningAtOnce.Start(method) || Verbs.Asking.Start(method)));
        if (isWait || type.SpecialType == SpecialType.System_Boolean)
        {
            return isAsync ? Effect.Returns : Effect.Waits;
        }

        return method switch
        {
            _ when kind == ValueKind.Signal || Verbs.Forgetting.Start(method) => Effect.Ignores,
            _ when isAsync => Effect.Returns,
            { MethodKind: MethodKind.Constructor } => Effect.Wraps,
            _ when isReceiver && (Verbs.Releasing.Start(method) || method.IsDisposal()) => Effect.Releases,
            { IsExtensionMethod: false } when isReceiver => Effect.Ignores,
            _ => Verbs.Keeping.Start(method) ? Effect.Stores : Effect.Unknown,
        };
    }
}
