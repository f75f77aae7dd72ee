namespace ClosureCapture.Analyzers.Graph;

/// <summary>What lowering and the flow analysis need to know of the members that a function names.</summary>
internal interface IMemberTraits
{
    bool Has(IMethodSymbol method, Trait any);

    bool NeverReturns(IMethodSymbol method);

    /// <summary>Whether there is more to know about the accessor than that it reads or writes a field.</summary>
    bool IsCall(IMethodSymbol accessor);

    /// <summary>Whether the method is in an assembly whose bodies can be read. Asking opens no file.</summary>
    bool MayHaveBody(IMethodSymbol method);

    /// <summary>Whether the type is one that one side sets and another waits on.</summary>
    bool IsSignal(ITypeSymbol type);

    /// <summary>Whether the type has a signal in a field, which for a library's type takes reading its file.</summary>
    bool WrapsSignal(ITypeSymbol type);

    /// <summary>Whether an object belongs to the one that this member of it refers to, as a control does to its parent.</summary>
    bool RefersToOwner(Field member);
}
