using ClosureCapture.CodeFixes.Semantics;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.CodeFixes.Applying;

/// <summary>
/// Recognises the everyday closure, which has none of the features that make <see cref="Verification"/> turn a rewrite down. Its fixes
/// are listed without being compiled. This decides only what is listed: the fix that is chosen is verified all the same.
/// </summary>
internal static class RoutineSite
{
    public static bool Is(FixSite site) =>
        site is { Closure: AnonymousFunctionExpressionSyntax { ContainsDirectives: false }, Wrap: null, Redeclared.Count: 0, Readers.Declarations.Count: 0 }
        && site.Late.All(variable => variable is { IsMember: false, Writes.Count: > 0 })
        && site.Closure.Ancestors().First(outer => !PassesValueOn(outer)) is (ExpressionStatementSyntax or LocalDeclarationStatementSyntax) and var statement
        && site.Model.GetOperation(statement) is { } operation
        && operation.Descendants().All(part => IsPlain(part, site));

    /// <summary>Whether no rule could have a finding for another of the closure's variables, so that the analyzer need not be asked.</summary>
    public static bool HasNoOtherFinding(SyntaxNode closure, string variable, MemberIndex member)
    {
        return member.Model.GetOperation(closure) is IAnonymousFunctionOperation lambda
            && lambda.Descendants().All(part => part switch
            {
                ILocalReferenceOperation { Local: var local } => IsSettled(local, local.Type),
                IParameterReferenceOperation { Parameter: var parameter } => IsSettled(parameter, parameter.Type),
                IInvocationOperation call => call.TargetMethod.MethodKind != MethodKind.LocalFunction,
                IMethodReferenceOperation group => group.Method.MethodKind != MethodKind.LocalFunction,
                IMemberReferenceOperation { Instance: null or IInstanceReferenceOperation } read =>
                    read.Member is IFieldSymbol { IsConst: true } or { IsStatic: true, DeclaringSyntaxReferences.IsEmpty: true },
                _ => true,
            });

        // Nothing disposes or refills a number or a string.
        bool IsSettled(ISymbol symbol, ITypeSymbol type) =>
            symbol.Name == variable
            || NameBinding.IsDeclaredIn(symbol, closure)
            || type.SpecialType is >= SpecialType.System_Boolean and <= SpecialType.System_String && !member.VariableOf(symbol).MayChangeAfter(closure);
    }

    private static bool PassesValueOn(SyntaxNode node) =>
        node is ArgumentSyntax or BaseArgumentListSyntax or InvocationExpressionSyntax or MemberAccessExpressionSyntax or AssignmentExpressionSyntax
            or BaseObjectCreationExpressionSyntax or InitializerExpressionSyntax or AwaitExpressionSyntax
            or EqualsValueClauseSyntax or VariableDeclaratorSyntax or VariableDeclarationSyntax;

    private static bool IsPlain(IOperation operation, FixSite site) => operation switch
    {
        // The compiler passes the caller's name or the argument's text.
        IArgumentOperation { ArgumentKind: ArgumentKind.DefaultValue, Value.ConstantValue.Value: string } => false,

        // What the compiler knows about null may not survive the move.
        IMemberReferenceOperation { Member: IFieldSymbol { NullableAnnotation: NullableAnnotation.Annotated } } => false,
        IMemberReferenceOperation { Member: IPropertySymbol { NullableAnnotation: NullableAnnotation.Annotated } } => false,
        IMemberReferenceOperation { Member: IEventSymbol } => !site.Closure.Contains(operation.Syntax),
        { Type: { TypeKind: TypeKind.TypeParameter or TypeKind.Pointer or TypeKind.Dynamic or TypeKind.Error } or { IsAnonymousType: true } } => false,
        { Type.OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } => !site.Closure.Contains(operation.Syntax),

        // The closure's type cannot be written.
        IAnonymousFunctionOperation { Parent.Type: INamedTypeSymbol type } => type.TypeArguments.All(CapturedVariable.HasName),
        _ => true,
    };
}
