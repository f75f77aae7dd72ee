using System.Collections.Concurrent;

namespace ClosureCapture.Analyzers.Calls;

/// <summary>Finds the bodies in this compilation that a call can reach.</summary>
internal sealed class Implementations(Compilation compilation)
{
    private readonly ConcurrentDictionary<IMethodSymbol, Overriders> overriders = new(SymbolEqualityComparer.Default);
    private readonly Lazy<Subtypes> subtypes = new(() => new Subtypes(compilation.Assembly));

    /// <param name="receiverType">The receiver's class, or one that it derives from, where the flow has shown it.</param>
    /// <param name="isExact">Whether the receiver is of that very class.</param>
    public IMethodSymbol[] Of(IMethodSymbol method, bool isVirtual, INamedTypeSymbol? receiverType, bool isExact)
    {
        method = method.OriginalDefinition;
        if (!isVirtual)
        {
            return WithBody(method);
        }

        if (receiverType is not null && Resolve(method, receiverType.OriginalDefinition) is { } resolved)
        {
            return isExact ? WithBody(resolved) : Of(resolved, isVirtual, null, false);
        }

        // A library's interface has implementations elsewhere too, so those found here prove nothing.
        return IsDeclaredHere(method) ? overriders.GetOrAdd(method, FindOverriders).Bodies : [];
    }

    /// <summary>Whether a class here implements the method without a body here, for example by inheriting from a library.</summary>
    public bool HasUnreadable(IMethodSymbol method) => overriders.GetOrAdd(method.OriginalDefinition, FindOverriders).HasUnreadable;

    /// <summary>A referenced project is source in an editor and metadata in a build. Treating both as metadata keeps the answers alike.</summary>
    public bool IsDeclaredHere(ISymbol symbol) => symbol.ContainingAssembly.IsSameAs(compilation.Assembly);

    private IMethodSymbol[] WithBody(IMethodSymbol method)
    {
        method = method.PartialImplementationPart ?? method;
        var hasBody = method is { IsAbstract: false, IsExtern: false, MethodKind: not MethodKind.DelegateInvoke };
        return hasBody && IsDeclaredHere(method) && !method.DeclaringSyntaxReferences.IsEmpty ? [method] : [];
    }

    private Overriders FindOverriders(IMethodSymbol method)
    {
        var bodies = WithBody(method).ToList();
        var hasUnreadable = false;
        foreach (var type in subtypes.Value.Of(method.ContainingType))
        {
            if (Resolve(method, type) is { IsAbstract: false } resolved)
            {
                var body = WithBody(resolved);
                bodies.AddRange(body);
                hasUnreadable |= body.Length == 0;
            }
        }

        return new Overriders([.. bodies.Distinct<IMethodSymbol>(SymbolEqualityComparer.Default)], hasUnreadable);
    }

    private static IMethodSymbol? Resolve(IMethodSymbol method, INamedTypeSymbol type)
    {
        if (method.ContainingType.TypeKind != TypeKind.Interface)
        {
            return type.InheritsFrom(method.ContainingType) ? LastOverride(method, type) : null;
        }

        var member = type.AllInterfaces.FirstOrDefault(implemented => IsSame(implemented, method.ContainingType))?
            .GetMembers(method.Name).FirstOrDefault(candidate => IsSame(candidate, method));
        return member is not null && type.FindImplementationForInterfaceMember(member) is IMethodSymbol implementation
            ? LastOverride(implementation.OriginalDefinition, type)
            : null;
    }

    private static IMethodSymbol LastOverride(IMethodSymbol method, INamedTypeSymbol? type)
    {
        for (; type is not null; type = type.BaseType)
        {
            foreach (var candidate in type.GetMembers(method.Name).OfType<IMethodSymbol>())
            {
                for (var overridden = candidate; overridden is not null; overridden = overridden.OverriddenMethod)
                {
                    if (IsSame(overridden, method))
                    {
                        return candidate.OriginalDefinition;
                    }
                }
            }
        }

        return method;
    }

    private static bool IsSame(ISymbol left, ISymbol right) => left.OriginalDefinition.IsSameAs(right.OriginalDefinition);

    private sealed record Overriders(IMethodSymbol[] Bodies, bool HasUnreadable);
}
