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
        site is { Closure: AnonymousFunctionExpressionSyntax { ContainsDirectives: false }, Wrap: null, Redeclared.Count: 0 }
        && site.Readers.Declarations.Count == 0
        && site.Late.All(variable => variable is { IsMember: false, Writes.Count: > 0 })
        && site.Closure.Ancestors().First(outer => !PassesValueOn(outer)) is var statement
        && statement is ExpressionStatementSyntax or LocalDeclarationStatementSyntax
        && site.Model.GetOperation(statement)?.Descendants().All(part => IsPlain(part, site)) == true;

    /// <summary>Whether the closure reads anything else that may be changed, refilled or disposed, so that the analyzer must be asked.</summary>
    public static bool MayHaveOtherFinding(FixSite site) =>
        site.Model.GetOperation(site.Closure).Descendants().Any(part => part switch
        {
            ILocalReferenceOperation { Local: var local } => MayChange(local, part, site),
            IParameterReferenceOperation { Parameter: var parameter } => MayChange(parameter, part, site),
            IMemberReferenceOperation { Member: IFieldSymbol or IPropertySymbol, Instance: null or IInstanceReferenceOperation } read =>
                site.Member.VariableOf(read.Member).Uses.Any(use => !site.Closure.Contains(use)),
            _ => false,
        });

    private static bool MayChange(ISymbol symbol, IOperation read, FixSite site)
    {
        if (NameBinding.IsDeclaredIn(symbol, site.Closure) || site.Late.Contains(site.Member.VariableOf(symbol)))
        {
            return false;
        }

        var variable = site.Member.VariableOf(symbol);
        var isPlain = read.Type is { SpecialType: >= SpecialType.System_Boolean and <= SpecialType.System_String };
        return variable.MayChangeAfter(site.Closure) || !isPlain && (IsUsedFromLoopOn(variable, site) || MayEnd(read.Type, site));
    }

    private static bool IsUsedFromLoopOn(CapturedVariable variable, FixSite site)
    {
        var start = BackEdges.LoopsAround(site.Closure).Select(loop => loop.Body.SpanStart).DefaultIfEmpty(site.Closure.SpanStart).Min();
        return variable.Uses.Any(use => use.SpanStart >= start && !site.Closure.Contains(use));
    }

    // The member disposes something that the object may be part of, or a framework may only have lent it.
    private static bool MayEnd(ITypeSymbol? type, FixSite site) =>
        site.Member.HasUsing
        || type is { ContainingNamespace.ContainingNamespace.Name: "AspNetCore" } or { BaseType.ContainingNamespace.Name: "EntityFrameworkCore" };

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
        { Type: { TypeKind: TypeKind.TypeParameter or TypeKind.Pointer or TypeKind.Dynamic or TypeKind.Error } } => false,
        { Type.IsAnonymousType: true } => false,
        { Type.OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } => !site.Closure.Contains(operation.Syntax),

        // The closure's type cannot be written.
        IAnonymousFunctionOperation { Parent.Type: INamedTypeSymbol type } => type.TypeArguments.All(CapturedVariable.HasName),
        _ => true,
    };
}
