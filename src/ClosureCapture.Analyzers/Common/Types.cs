namespace ClosureCapture.Analyzers.Common;

/// <summary>What a type's shape says about the values that it can carry.</summary>
internal static class Types
{
    private const int DeepestTypeArgument = 4;

    public static bool IsInvocable(this ITypeSymbol? type) =>
        type is { TypeKind: TypeKind.Delegate } or { SpecialType: SpecialType.System_Delegate or SpecialType.System_MulticastDelegate }
        || type is { ContainingNamespace.Name: "Expressions", TypeKind: TypeKind.Class }
            && type.Name.EndsWith("Expression", StringComparison.Ordinal);

    /// <summary>The <c>Invoke</c> method of a delegate type, or of the one in <c>Expression&lt;T&gt;</c>.</summary>
    public static IMethodSymbol? InvokeMethod(this ITypeSymbol? type) => type switch
    {
        INamedTypeSymbol { DelegateInvokeMethod: { } invoke } => invoke,
        INamedTypeSymbol { Name: "Expression", TypeArguments.Length: 1 } tree => (tree.TypeArguments[0] as INamedTypeSymbol)?.DelegateInvokeMethod,
        _ => null,
    };

    /// <summary>Whether a value of the type can be a closure, or stand for the work of one.</summary>
    public static bool IsRunnable(this ITypeSymbol? type) => type.IsInvocable() || type?.Name is nameof(Lazy<>) or nameof(Task) || type.IsLazySequence();

    public static bool IsAwaitable(this ITypeSymbol? type) => type.HasMember(WellKnownMemberNames.GetAwaiter);

    public static bool IsDisposable(this ITypeSymbol? type) => type.Implements(nameof(IDisposable)) || type.Implements("IAsyncDisposable");

    public static bool IsCollection(this ITypeSymbol? type) =>
        type is IArrayTypeSymbol or { Name: "Span" or "ReadOnlySpan" or "Memory" or "ReadOnlyMemory" }
        || (type?.SpecialType != SpecialType.System_String && (type.Implements("IEnumerable") || type.Implements("IEnumerator")));

    /// <summary>An interface that promises elements but no storage, and so may compute them on demand.</summary>
    public static bool IsLazySequence(this ITypeSymbol? type) =>
        type is { Name: "ParallelQuery" or "OrderedParallelQuery" }
        || (type is { TypeKind: TypeKind.Interface, Name: not ("IGrouping" or "ILookup") }
            && (type.Implements("IAsyncEnumerable") || type.Implements("IObservable")
                || (type.Implements("IEnumerable") && !type.Implements("ICollection") && !type.Implements("IReadOnlyCollection"))));

    /// <summary>False for numbers, text and the like, and for the base library's containers of them.</summary>
    public static bool CanContainClosure(this ITypeSymbol? type) => type.HasPart(static part => !part.IsPlainData() && !IsContainer(part) && !IsInert(part));

    public static bool IsPlainData(this ITypeSymbol? type) =>
        type is null or { TypeKind: TypeKind.Enum or TypeKind.Pointer or TypeKind.Error }
            or { SpecialType: (>= SpecialType.System_Void and <= SpecialType.System_UIntPtr) or SpecialType.System_DateTime }
            or INamedTypeSymbol { IsValueType: true, Name: nameof(TimeSpan) or nameof(Guid) or nameof(DateTimeOffset) };

    /// <summary>Whether the type, its element type or one of its type arguments passes the test.</summary>
    public static bool HasPart(this ITypeSymbol? type, Func<ITypeSymbol, bool> test) => type is not null && HasPart(type, test, DeepestTypeArgument);

    public static bool Implements(this ITypeSymbol? type, string interfaceName)
    {
        if (type is null)
        {
            return false;
        }

        foreach (var implemented in type.OriginalDefinition.AllInterfaces)
        {
            if (implemented.Name == interfaceName)
            {
                return true;
            }
        }

        return type.TypeKind == TypeKind.Interface && type.Name == interfaceName;
    }

    public static bool InheritsFrom(this ITypeSymbol type, ITypeSymbol ancestor)
    {
        for (var current = type; current is not null; current = current.BaseType)
        {
            if (current.HasSameFullName(ancestor))
            {
                return true;
            }
        }

        return false;
    }

    public static bool IsSubtypeOf(this ITypeSymbol type, ITypeSymbol supertype) =>
        type.InheritsFrom(supertype) || (supertype.TypeKind == TypeKind.Interface && type.OriginalDefinition.AllInterfaces.Any(supertype.HasSameFullName));

    /// <summary>Whether the type, or a base class other than <c>object</c>, is in a <c>System</c> namespace.</summary>
    public static bool BuildsOnBaseLibrary(this ITypeSymbol type)
    {
        for (var current = type; current is { SpecialType: not SpecialType.System_Object }; current = current.BaseType)
        {
            if (SymbolNames.OfNamespace(current.ContainingNamespace).Split('.')[0] == nameof(System))
            {
                return true;
            }
        }

        return false;
    }

    private static bool HasPart(ITypeSymbol type, Func<ITypeSymbol, bool> test, int depth) => test(type) || (depth > 0 && type switch
    {
        IArrayTypeSymbol array => HasPart(array.ElementType, test, depth - 1),
        INamedTypeSymbol named => named.TypeArguments.Any(argument => HasPart(argument, test, depth - 1)),
        _ => false,
    });

    private static bool IsInert(ITypeSymbol type) =>
        type is { IsValueType: true, IsUnmanagedType: true } or { ContainingNamespace.Name: nameof(System.Reflection) or nameof(System.Globalization) }
            or { Name: nameof(Type) or nameof(Uri) or nameof(System.Text.StringBuilder) };

    // Such a type holds values of its type arguments and nothing else.
    private static bool IsContainer(ITypeSymbol type) =>
        type is IArrayTypeSymbol or { IsTupleType: true } or { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T }
        || type is INamedTypeSymbol
        {
            Arity: > 0,
            ContainingNamespace: { ContainingNamespace.Name: "Collections", Name: not "ObjectModel" } or { Name: "Tasks" or "Linq" },
        };

    private static bool HasMember(this ITypeSymbol? type, string name)
    {
        for (; type is not null && !type.IsPlainData(); type = type.BaseType)
        {
            if (!type.OriginalDefinition.GetMembers(name).IsEmpty)
            {
                return true;
            }
        }

        return false;
    }
}
