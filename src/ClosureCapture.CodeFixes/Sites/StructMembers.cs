using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.CodeFixes.Sites;

/// <summary>A call on a struct variable is a write, unless the member is known to leave the struct alone.</summary>
internal static class StructMembers
{
    // TypeKind.Extension, which is newer than the Roslyn that this is built on.
    private const TypeKind ExtensionBlock = (TypeKind)14;

    // Not every framework marks these, or their members, as readonly.
    private static readonly ImmutableHashSet<string> ImmutableSystemTypes =
        ImmutableHashSet.Create("Nullable", "ValueTuple", "TimeSpan", "DateTimeOffset", "Guid", "CancellationToken", "KeyValuePair");

    // On any type, the contract of these is to observe.
    private static readonly ImmutableHashSet<string> Observers = ImmutableHashSet.Create("ToString", "Equals", "GetHashCode", "CompareTo");

    public static bool MayChangeReceiver(IMethodSymbol method, Compilation compilation)
    {
        if (method.ReducedFrom is { } extension)
        {
            return extension.Parameters[0].RefKind == RefKind.Ref;
        }

        var type = method.ContainingType;
        if (type.TypeKind == ExtensionBlock)
        {
            // The class around the block has a static method of the same name, which takes the receiver first.
            return type.ContainingType.GetMembers(method.Name).OfType<IMethodSymbol>()
                .Any(twin => twin.Parameters.FirstOrDefault()?.RefKind == RefKind.Ref);
        }

        if (method.IsReadOnly || type.IsReadOnly || type is { SpecialType: not SpecialType.None, TypeKind: not TypeKind.Interface }
            || ImmutableSystemTypes.Contains(type.Name) && type.ContainingNamespace.ToDisplayString().StartsWith("System", StringComparison.Ordinal))
        {
            return false;
        }

        return type.IsValueType && WritesThis(method, compilation) is { } writes
            ? writes
            : !Observers.Contains(method.Name) && method is not { MethodKind: MethodKind.PropertyGet, ReturnsByRef: false };
    }

    /// <returns>Null if the body is not in this compilation.</returns>
    private static bool? WritesThis(IMethodSymbol method, Compilation compilation)
    {
        SyntaxNode? body = method.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() switch
        {
            BaseMethodDeclarationSyntax declaration => declaration.Body ?? (SyntaxNode?)declaration.ExpressionBody?.Expression,
            AccessorDeclarationSyntax accessor => accessor.Body ?? (SyntaxNode?)accessor.ExpressionBody?.Expression,
            ArrowExpressionClauseSyntax getter => getter.Expression,
            _ => null,
        };
        if (body is null || !compilation.ContainsSyntaxTree(body.SyntaxTree))
        {
            return null;
        }

        var model = compilation.GetSemanticModel(body.SyntaxTree);
        if (model.GetOperation(body).DescendantsAndSelf().Any(operation => MayChangeGenericValue(operation, compilation)))
        {
            return true;
        }

        // A parameter of another method is a primary constructor's, and so part of the struct.
        var flow = model.AnalyzeDataFlow(body);
        return !flow.Succeeded || flow.WrittenInside.Any(written => written is IParameterSymbol parameter
            && (parameter.IsThis || parameter.ContainingSymbol is IMethodSymbol { MethodKind: MethodKind.Constructor }));
    }

    // Data-flow analysis does not count a call on a field of type T as a write, though T may be a struct.
    private static bool MayChangeGenericValue(IOperation operation, Compilation compilation) =>
        operation is IInvocationOperation { Instance.Type: ITypeParameterSymbol { IsReferenceType: false } } call
        && MayChangeReceiver(call.TargetMethod, compilation);
}
