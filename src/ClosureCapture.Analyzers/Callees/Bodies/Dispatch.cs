using System.Collections.Concurrent;

namespace ClosureCapture.Analyzers.Callees.Bodies;

/// <summary>Finds the bodies that a call can reach, each as its own assembly declares it.</summary>
internal sealed class Dispatch(ReadableAssemblies assemblies)
{
    private readonly ConcurrentDictionary<Key, IMethodSymbol[]> targets = new();

    public ReadableAssemblies Assemblies => assemblies;

    /// <param name="receiver">The receiver's type, or one that it derives from.</param>
    /// <param name="isExact">Whether the receiver is of that very class.</param>
    /// <param name="caller">The assembly that makes the call, if that is not the one under analysis.</param>
    public IMethodSymbol[] Of(IMethodSymbol method, bool isVirtual, INamedTypeSymbol? receiver, bool isExact, IAssemblySymbol? caller)
    {
        if (method.IsClosure())
        {
            return [method.OriginalDefinition];
        }

        var isNarrower = isVirtual && receiver is not null && receiver.IsSubtypeOf(method.ContainingType);
        var bound = isNarrower ? receiver! : method.ContainingType;

        // What the base library declares has implementations everywhere, so those in sight prove nothing.
        return assemblies.MayRead(bound?.ContainingAssembly) && method.MethodKind != MethodKind.DelegateInvoke
            ? targets.GetOrAdd(new Key(method.OriginalDefinition, isVirtual ? bound!.OriginalDefinition : null, isExact && isNarrower, isVirtual ? caller : null), Find)
            : [];
    }

    private IMethodSymbol[] Find(Key key)
    {
        var candidates = key.Receiver is { } bound ? ClassesOf(bound, key).Select(type => Resolve(key.Method, type)) : [key.Method];
        return [.. candidates.Select(Home).OfType<IMethodSymbol>().Distinct<IMethodSymbol>(SymbolEqualityComparer.Default)];
    }

    private IEnumerable<INamedTypeSymbol> ClassesOf(INamedTypeSymbol bound, Key key)
    {
        var home = assemblies.HomeOf(bound.ContainingAssembly);
        ReadableAssembly?[] searched = key.IsExact || bound.IsSealed || home is null ? [] : [home, assemblies.Own, assemblies.HomeOf(key.Caller)];
        return searched.OfType<ReadableAssembly>().Distinct().SelectMany(assembly => assembly.Subtypes.Of(bound)).Prepend(home?.Find(bound) ?? bound);
    }

    private IMethodSymbol? Home(IMethodSymbol? method) =>
        method is { IsAbstract: false } && assemblies.HomeOf(method.ContainingAssembly)?.Find(method) is { IsExtern: false } found
        && (found.PartialImplementationPart ?? found) is var body && (!assemblies.IsOwn(body) || !body.DeclaringSyntaxReferences.IsEmpty)
            ? body
            : null;

    public static IMethodSymbol? Resolve(IMethodSymbol method, INamedTypeSymbol type)
    {
        if (method.ContainingType.TypeKind != TypeKind.Interface || type.TypeKind == TypeKind.Interface)
        {
            return LastOverride(method, type);
        }

        var member = type.AllInterfaces.FirstOrDefault(method.ContainingType.HasSameFullName)?.GetMembers(method.Name).OfType<IMethodSymbol>().FirstOrDefault(method.IsSameMethodAs);
        return member is not null && type.FindImplementationForInterfaceMember(member) is IMethodSymbol implementation ? LastOverride(implementation, type) : null;
    }

    private static IMethodSymbol LastOverride(IMethodSymbol method, INamedTypeSymbol? type)
    {
        for (; type is not null; type = type.BaseType)
        {
            foreach (var candidate in type.GetMembers(method.Name).OfType<IMethodSymbol>())
            {
                for (var overridden = candidate; overridden is not null; overridden = overridden.OverriddenMethod)
                {
                    if (overridden.IsSameMethodAs(method))
                    {
                        return candidate.OriginalDefinition;
                    }
                }
            }
        }

        return method.OriginalDefinition;
    }

    private sealed record Key(IMethodSymbol Method, INamedTypeSymbol? Receiver, bool IsExact, IAssemblySymbol? Caller);
}
