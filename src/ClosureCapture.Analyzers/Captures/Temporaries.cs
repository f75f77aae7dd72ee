using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Captures;

/// <summary>Sees through a local that only gives a value a name.</summary>
internal static class Temporaries
{
    /// <summary>The initializer of the local that the operation names, if nothing else writes that local; otherwise the operation.</summary>
    public static IOperation Inlined(this IOperation value) =>
        value.WithoutConversions() is ILocalReferenceOperation { Local: var local, SemanticModel: { } model }
        && local.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() is { } declaration && declaration.SyntaxTree == model.SyntaxTree
        && model.GetOperation(declaration) is IVariableDeclaratorOperation declarator && declarator.GetVariableInitializer() is { } initializer
        && MentionsOf(declarator).All(static mention => Writes.WriterOf(mention) is null)
            ? initializer.Value
            : value;

    /// <summary>The local function that a method group names.</summary>
    public static ILocalFunctionOperation? LocalFunction(this IOperation value) =>
        value is IMethodReferenceOperation { Method: { MethodKind: MethodKind.LocalFunction } function, SemanticModel: { } model }
            ? model.GetOperation(function.DeclaringSyntaxReferences[0].GetSyntax()) as ILocalFunctionOperation
            : null;

    /// <summary>The mentions of the local that the value initializes.</summary>
    public static IEnumerable<IOperation> LaterMentions(this IOperation value) =>
        value.Consumer() is IVariableInitializerOperation { Parent: IVariableDeclaratorOperation declarator } ? MentionsOf(declarator) : [];

    private static IEnumerable<IOperation> MentionsOf(IVariableDeclaratorOperation declarator) =>
        (declarator.Innermost<IBlockOperation>() ?? declarator.Root()).Descendants().Where(part => part.NamedVariable().IsSameAs(declarator.Symbol));
}
