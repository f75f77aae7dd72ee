using Microsoft.CodeAnalysis.CSharp;

namespace ClosureCapture.Analyzers.Captures;

/// <summary>Roslyn 4.0.1 has no names for these. A newer compiler hands them to us as plain nodes with children.</summary>
internal static class NewerOperations
{
    public const OperationKind CollectionExpression = (OperationKind)0x7f;
    public const OperationKind Spread = (OperationKind)0x80;
    public const OperationKind ListPattern = (OperationKind)0x79;
    public const OperationKind SlicePattern = (OperationKind)0x7a;
    private const OperationKind ImplicitIndexer = (OperationKind)0x7b;

    /// <summary><c>list[^1]</c>, with the list and the index as its children. Roslyn 4.0.1 itself gives it no kind.</summary>
    public static bool IsImplicitIndexer(this IOperation operation) =>
        operation.Kind == ImplicitIndexer
        || (operation.Kind == OperationKind.None
            && operation.Syntax.Kind() is SyntaxKind.ElementAccessExpression or SyntaxKind.ElementBindingExpression
            && operation.Children.Count() == 2);
}
