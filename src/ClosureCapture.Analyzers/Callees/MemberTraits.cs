using ClosureCapture.Analyzers.Callees.Bodies;
using ClosureCapture.Analyzers.Callees.Catalogued;
using ClosureCapture.Analyzers.Callees.Conventional;
using ClosureCapture.Analyzers.Graph;

namespace ClosureCapture.Analyzers.Callees;

/// <summary>What the catalogue, or else a method's name, says about the kind of thing that it does.</summary>
internal sealed class MemberTraits(ReadableAssemblies assemblies) : IMemberTraits
{
    /// <param name="parameter">For a trait of one argument, such as being refilled; null for the method or its receiver.</param>
    public static bool Has(IMethodSymbol method, IParameterSymbol? parameter, Trait any) =>
        (Catalogue.FindEntry(method, parameter)?.Traits & any) > 0 || TraitConventions.Has(method, parameter, any);

    public static bool Repeats(IMethodSymbol method, IParameterSymbol? parameter) =>
        parameter is not null && (method.MethodKind == MethodKind.EventAdd || Has(method, parameter, Trait.Repeats));

    public bool Has(IMethodSymbol method, Trait any) => Has(method, null, any);

    public bool NeverReturns(IMethodSymbol method) => ThrowHelpers.Include(method);

    public bool IsCall(IMethodSymbol accessor) =>
        (MayHaveBody(accessor) && !accessor.IsAbstract && !accessor.IsAutomatic())
        || (accessor.AssociatedSymbol is IPropertySymbol { IsIndexer: false } && !assemblies.IsOwn(accessor)
            && (Conventions.OfLanguage(accessor, null) ?? Catalogue.Find(accessor, null)) is not null);

    public bool MayHaveBody(IMethodSymbol method) => assemblies.MayRead(method.ContainingAssembly);

    public bool IsSignal(ITypeSymbol type) => Catalogue.IsSignal(type);

    public bool WrapsSignal(ITypeSymbol type) => assemblies.Guarded(() =>
        type is INamedTypeSymbol named && assemblies.HomeOf(type.ContainingAssembly)?.Find(named) is { } whole
        && whole.GetMembers().Any(member => member is IFieldSymbol { IsStatic: false } field && IsSignal(field.Type)));

    public bool RefersToOwner(Field member) => AliasConventions.NamesOwner(member.Name);
}

internal static class MethodTraits
{
    public static bool Has(this IMethodSymbol method, Trait any) => MemberTraits.Has(method, null, any);
}
