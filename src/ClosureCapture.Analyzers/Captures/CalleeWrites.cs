using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Captures;

/// <summary>Finds where a method or a setter, or one that it calls in turn, writes a field of the object that it is called on.</summary>
/// <param name="bind">Gives a method's operations, if it has source and cannot be overridden.</param>
internal sealed class CalleeWrites(Func<IMethodSymbol, IOperation?> bind)
{
    private const int DeepestCall = 2;

    /// <summary>The method that the operation runs on <c>this</c>, or statically.</summary>
    public static IMethodSymbol? OwnCallee(IOperation operation) => operation switch
    {
        IInvocationOperation { TargetMethod.MethodKind: MethodKind.Ordinary } call when call.Instance is null || call.Instance.IsThis() => call.TargetMethod,
        IPropertyReferenceOperation property when property.Instance.IsThis() && Writes.WriterOf(property) is not null => property.Property.SetMethod,
        _ => null,
    };

    /// <returns>The mentions of the field that write it.</returns>
    public IEnumerable<IOperation> Of(IMethodSymbol method, ISymbol field, int depth = 1)
    {
        if (!MayWrite(method, field, depth) || bind(method.OriginalDefinition) is not { } body)
        {
            return [];
        }

        // What a closure in the callee does need not happen during the call.
        var own = body.Descendants().Where(static part => part.Enclosing().LastOrDefault() is { Parent: null });
        return own.SelectMany(part =>
            (Storage.VariableOf(part)?.OriginalDefinition).IsSameAs(field.OriginalDefinition) ? Writes.Classify(part).Writer is null ? [] : [part]
            : depth < DeepestCall && OwnCallee(part) is { } callee ? Of(callee, field, depth + 1)
            : []);
    }

    private static bool MayWrite(IMethodSymbol method, ISymbol field, int depth) =>
        method.ContainingType.InheritsFrom(field.ContainingType) && DeclarationNames.In(method).Any(names =>
            names.Targets.Contains(field.Name)
            || (depth < DeepestCall && names.Called.SelectMany(name => method.ContainingType.GetMembers(name)).OfType<IMethodSymbol>()
                .Any(callee => MayWrite(callee, field, depth + 1))));
}
