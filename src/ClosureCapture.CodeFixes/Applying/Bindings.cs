using ClosureCapture.CodeFixes.Semantics;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.CodeFixes.Applying;

/// <summary>
/// Describes what the compiler chose for a piece of code: members, overloads, operators, overflow checks and the arguments that it
/// filled in. A rewrite that loses one of these has changed the meaning of something that it only meant to move or rename.
/// </summary>
internal static class Bindings
{
    private static readonly SymbolDisplayFormat Format = new(
        typeQualificationStyle: SymbolDisplayTypeQualificationStyle.NameAndContainingTypesAndNamespaces,
        genericsOptions: SymbolDisplayGenericsOptions.IncludeTypeParameters,
        memberOptions: SymbolDisplayMemberOptions.IncludeContainingType
            | SymbolDisplayMemberOptions.IncludeParameters
            | SymbolDisplayMemberOptions.IncludeType,
        parameterOptions: SymbolDisplayParameterOptions.IncludeType | SymbolDisplayParameterOptions.IncludeParamsRefOut);

    public static IEnumerable<string> In(TextSpan span, SemanticModel model)
    {
        var root = model.SyntaxTree.GetRoot();
        return NameBinding.OperationsIn(root.FindNode(span), span, model).Select(Describe).OfType<string>();
    }

    // A local function may gain parameters.
    public static string Describe(ISymbol symbol) =>
        symbol is IMethodSymbol { MethodKind: MethodKind.LocalFunction } ? symbol.Name : symbol.ToDisplayString(Format);

    private static string? Describe(IOperation operation) => operation switch
    {
        IInvocationOperation call => Describe(call.TargetMethod),
        IObjectCreationOperation { Constructor: { } constructor } => Describe(constructor),
        IMemberReferenceOperation reference => Describe(reference.Member),
        IBinaryOperation binary => Operator(binary.OperatorKind, binary.OperatorMethod, binary.IsChecked),
        IUnaryOperation unary => Operator(unary.OperatorKind, unary.OperatorMethod, unary.IsChecked),
        ICompoundAssignmentOperation compound => Operator(compound.OperatorKind, compound.OperatorMethod, compound.IsChecked),
        IIncrementOrDecrementOperation step => Operator(step.Kind, step.OperatorMethod, step.IsChecked),
        IConversionOperation cast when cast.Conversion.IsNumeric || cast.Conversion.IsUserDefined || !cast.IsImplicit =>
            Operator(cast.Kind, cast.OperatorMethod, cast.IsChecked),
        IArgumentOperation { ArgumentKind: ArgumentKind.DefaultValue, Value.ConstantValue.Value: string callerInfo } => $"default {callerInfo}",
        INameOfOperation name => $"nameof {name.ConstantValue.Value}",
        _ => null,
    };

    private static string Operator(Enum kind, IMethodSymbol? method, bool isChecked) =>
        $"{kind} {(method is null ? "" : Describe(method))} {isChecked}";
}
