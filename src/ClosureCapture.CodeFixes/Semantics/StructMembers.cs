using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.CodeFixes.Semantics;

/// <summary>A call on a struct variable is a write, unless the member is known to leave the struct alone.</summary>
internal static class StructMembers
{
    // TypeKind.Extension, which is newer than the Roslyn that this is built on.
    private const TypeKind ExtensionBlock = (TypeKind)14;

    private const int MostBodies = 50;

    // Not every framework marks these, or their members, as readonly.
    private static readonly ImmutableHashSet<string> ImmutableSystemTypes =
        ImmutableHashSet.Create("Nullable", "ValueTuple", "TimeSpan", "DateTimeOffset", "Guid", "CancellationToken", "KeyValuePair");

    // The base library keeps to the contract of these, which is to observe. Another library may not.
    private static readonly ImmutableHashSet<string> Observers = ImmutableHashSet.Create("ToString", "Equals", "GetHashCode", "CompareTo");

    public static bool MayChangeReceiver(IMethodSymbol method, Compilation compilation) => MayChangeReceiver(method, compilation, []);

    /// <param name="asked">The methods that have been looked at, so that recursion ends.</param>
    private static bool MayChangeReceiver(IMethodSymbol method, Compilation compilation, HashSet<SyntaxNode> asked)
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

        var isBaseLibrary = type.DeclaringSyntaxReferences.IsEmpty && type.ContainingNamespace.ToDisplayString().Split('.')[0] == nameof(System);
        if (method.IsReadOnly || type.IsReadOnly || type is { SpecialType: not SpecialType.None, TypeKind: not TypeKind.Interface }
            || isBaseLibrary && ImmutableSystemTypes.Contains(type.Name))
        {
            return false;
        }

        var observes = Observers.Contains(method.Name) || type.IsValueType && method is { MethodKind: MethodKind.PropertyGet, ReturnsByRef: false };
        return isBaseLibrary ? !observes : !type.IsValueType || (WritesThis(method, compilation, asked) ?? true);
    }

    /// <returns>Null if the body is not in this compilation.</returns>
    private static bool? WritesThis(IMethodSymbol method, Compilation compilation, HashSet<SyntaxNode> asked)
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
            // What the compiler writes for a record only reads.
            return method.IsImplicitlyDeclared && method.MethodKind != MethodKind.PropertySet ? false : null;
        }

        if (!asked.Add(body))
        {
            return false;
        }

        var model = compilation.GetSemanticModel(body.SyntaxTree);
        var calls = model.GetOperation(body).DescendantsAndSelf().Select(CallOnPartOfThis).OfType<IMethodSymbol>();
        if (method.ReturnsByRef || asked.Count > MostBodies || calls.Any(called => MayChangeReceiver(called, compilation, asked)))
        {
            return true;
        }

        // A parameter of another method is a primary constructor's, and so part of the struct.
        var flow = model.AnalyzeDataFlow(body);
        return !flow.Succeeded || flow.WrittenInside.Any(written => written is IParameterSymbol parameter
            && (parameter.IsThis || parameter.ContainingSymbol is IMethodSymbol { MethodKind: MethodKind.Constructor }));
    }

    // Data-flow analysis counts neither a getter nor a call on a field of type T as a write.
    private static IMethodSymbol? CallOnPartOfThis(IOperation operation)
    {
        var (receiver, method) = operation switch
        {
            IInvocationOperation call => (call.Instance, call.TargetMethod),
            IPropertyReferenceOperation property => (property.Instance, property.Property.GetMethod),
            _ => default,
        };
        var isPart = receiver is IInstanceReferenceOperation or IFieldReferenceOperation or IParameterReferenceOperation;
        return isPart && receiver?.Type is { IsReferenceType: false } ? method : null;
    }
}
