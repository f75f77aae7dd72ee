using ClosureCapture.Analyzers.Captures;

namespace ClosureCapture.Analyzers.Rules.Request;

/// <summary>A function that serves a request, or a part of one.</summary>
/// <param name="Function">Null for the member's own body.</param>
internal sealed record Handler(IMethodSymbol Symbol, Closure? Function)
{
    public bool IsInController => Function is null && !Symbol.IsStatic && Symbol.ContainingType.Is(RequestRole.Controller);

    /// <summary>Those of a member's functions that are handlers and make closures.</summary>
    public static IEnumerable<Handler> In(MemberCaptures captures)
    {
        var member = captures.Closures.Values.FirstOrDefault(static closure => closure.Parent is null)?.Symbol.ContainingSymbol;
        if (member is IMethodSymbol { MethodKind: MethodKind.Ordinary or MethodKind.ExplicitInterfaceImplementation } method
            && (HasSignature(method) || (!method.IsStatic && method.ContainingType.Is(RequestRole.Controller))))
        {
            yield return new Handler(method, null);
        }

        foreach (var closure in captures.Closures.Values)
        {
            if (closure.InnerSites.Count > 0 && (HasSignature(closure.Symbol) || closure.Sites.Exists(IsRouted)))
            {
                yield return new Handler(closure.Symbol, closure);
            }
        }
    }

    private static bool HasSignature(IMethodSymbol function) =>
        function.Parameters.Any(static parameter => parameter.Type.Is(RequestRole.HandlerParameter))
        || function.ReturnType.HasPart(static result => result.Is(RequestRole.HandlerResult));

    private static bool IsRouted(Site site) => Use.CallTaking(site.Operation) is ({ } call, not null) && call.TargetMethod.ContainingType.Is(RequestRole.Router);
}
