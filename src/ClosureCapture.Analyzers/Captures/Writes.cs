using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Captures;

/// <summary>Tells a mention that writes its variable from one that reads it.</summary>
internal static class Writes
{
    /// <summary>The operation that writes through the reference, if any, and the struct field that the mention is limited to.</summary>
    public static (IOperation? Writer, IFieldSymbol? Field) Classify(IOperation reference)
    {
        if (reference is IVariableDeclaratorOperation or IPatternOperation)
        {
            return (reference, null);
        }

        // A struct's members are part of the variable itself.
        var target = reference;
        while (target is { Type.IsValueType: true, Parent: IFieldReferenceOperation or IPropertyReferenceOperation { Arguments.IsEmpty: true } }
            && (target == reference || target is IFieldReferenceOperation))
        {
            target = target.Parent;
        }

        var field = target != reference && reference.Parent is IFieldReferenceOperation { Field: var first }
            ? first.CorrespondingTupleField ?? first
            : null;
        return (WriterOf(target), field);
    }

    /// <summary>The assignment, increment or call that stores into the given variable, member or element.</summary>
    public static IOperation? WriterOf(IOperation target)
    {
        while (target.Parent is ITupleOperation or IDeclarationExpressionOperation)
        {
            target = target.Parent;
        }

        return target.Parent switch
        {
            ISimpleAssignmentOperation { IsRef: true } => null,
            IAssignmentOperation assignment when assignment.Target == target => assignment,
            IIncrementOrDecrementOperation increment => increment,
            IArgumentOperation { Parameter.RefKind: RefKind.Ref or RefKind.Out } argument => argument.Parent,
            IArgumentOperation { Syntax: ArgumentSyntax { RefKindKeyword.RawKind: (int)SyntaxKind.RefKeyword } } argument => argument.Parent,
            IInvocationOperation call when target is not IPropertyReferenceOperation && MutatesItsStruct(call.TargetMethod) => call,
            _ => null,
        };
    }

    public static bool Within(IOperation code, ISymbol variable) =>
        code.Descendants().Any(part => part.NamedVariable().IsSameAs(variable) && WriterOf(part) is not null);

    // Few structs mark their harmless methods readonly, so the absence of the mark proves nothing.
    private static bool MutatesItsStruct(IMethodSymbol method) =>
        method is { ContainingType.IsValueType: true, IsReadOnly: false }
        && (method.Name == WellKnownMemberNames.MoveNextMethodName
            || DeclarationNames.In(method).SelectMany(static names => names.Targets)
                .Any(name => method.ContainingType.GetMembers(name.Key).Any(static member => !member.IsStatic)));
}
