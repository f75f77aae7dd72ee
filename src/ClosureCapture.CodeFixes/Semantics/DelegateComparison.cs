using System.Text.RegularExpressions;
using ClosureCapture.Analyzers.Captures;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.CodeFixes.Semantics;

/// <summary>An operation whose result may depend on whether two delegates are equal.</summary>
/// <param name="Operand">A delegate that is compared, or null if it may be any of <paramref name="Type"/>.</param>
/// <param name="Callee">A method in source that is given the operand, and compares it only if its body does.</param>
internal sealed record DelegateComparison(
    IOperation Operation, ITypeSymbol Type, IOperation? Operand, bool IsRemoval = false, IMethodSymbol? Callee = null)
{
    private static readonly Regex Removing = new("^(Try)?(Remove|Unsubscribe|Unregister|Deregister|Detach|Off$)");
    private static readonly Regex Searching = new("Contains|IndexOf|Equal|^Add(Once|Unique|IfMissing)$|^GetHashCode$");

    private static readonly ImmutableHashSet<string> SetOperators = ImmutableHashSet.Create(
        "Distinct", "DistinctBy", "Union", "Except", "Intersect", "GroupBy", "CountBy", "ToLookup", "SequenceEqual", "ToHashSet");

    private static readonly ImmutableHashSet<string> KeyedCollections = ImmutableHashSet.Create("ISet", "IImmutableSet", "IDictionary");

    public static IEnumerable<DelegateComparison> In(SyntaxNode code, SemanticModel model) =>
        NameBinding.OperationsIn(code, code.FullSpan, model).SelectMany(At);

    public static bool NamesSetOperator(SyntaxNode code) => code.DescendantTokens().Any(token => SetOperators.Contains(token.ValueText));

    private static IEnumerable<DelegateComparison> At(IOperation operation) => operation switch
    {
        IEventAssignmentOperation { Adds: false } removal => Of(operation, [removal.HandlerValue], isRemoval: true),
        IEventAssignmentOperation { EventReference: IEventReferenceOperation { Event.AddMethod: { IsImplicitlyDeclared: false } add } } addition =>
            Of(operation, [addition.HandlerValue], callee: add),
        ICompoundAssignmentOperation { OperatorKind: BinaryOperatorKind.Subtract } removal => Of(operation, [removal.Value], isRemoval: true),
        IBinaryOperation { OperatorKind: BinaryOperatorKind.Subtract } removal => Of(operation, [removal.RightOperand], isRemoval: true),
        IBinaryOperation { OperatorKind: BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals } test
            when !test.LeftOperand.IsNull() && !test.RightOperand.IsNull() => Of(operation, [test.LeftOperand, test.RightOperand]),
        IPropertyReferenceOperation { Property.Name: nameof(Delegate.Target) } target => Of(operation, [target.Instance]),
        IInvocationOperation call => InCall(call).Concat(Keys(operation)),
        IObjectCreationOperation creation =>
            Of(operation, creation.Arguments.Select(argument => argument.Value), callee: creation.Constructor).Concat(Keys(operation)),
        _ => Keys(operation),
    };

    private static IEnumerable<DelegateComparison> InCall(IInvocationOperation call)
    {
        var (method, arguments) = (call.TargetMethod, call.Arguments.Select(argument => argument.Value));
        if (method.MethodKind == MethodKind.DelegateInvoke
            || !arguments.Append(call.Instance).Any(IsDelegate) && !method.TypeArguments.Any(IsDelegate))
        {
            return [];
        }

        return method switch
        {
            _ when SetOperators.Contains(method.Name) =>
                method.TypeArguments.Where(IsDelegate).Select(type => new DelegateComparison(call, type, null)),
            _ when Removing.IsMatch(method.Name) => Of(call, arguments, isRemoval: true),
            _ when Searching.IsMatch(method.Name) => Of(call, arguments.Append(call.Instance)),
            _ when IsKeyed(call.Instance?.Type) => Of(call, arguments.Take(1)),
            _ => Of(call, arguments, callee: method),
        };
    }

    private static IEnumerable<DelegateComparison> Keys(IOperation operation) =>
        operation.Type is INamedTypeSymbol { TypeArguments: { IsEmpty: false } arguments } type && IsDelegate(arguments[0]) && IsKeyed(type)
            ? [new DelegateComparison(operation, arguments[0], null)]
            : [];

    private static bool IsKeyed(ITypeSymbol? type) =>
        type is not null && type.AllInterfaces.Append(type).Any(contract => KeyedCollections.Contains(contract.Name));

    private static IEnumerable<DelegateComparison> Of(
        IOperation operation, IEnumerable<IOperation?> operands, bool isRemoval = false, IMethodSymbol? callee = null) =>
        callee is { DeclaringSyntaxReferences.IsEmpty: true }
            ? []
            : operands.Where(IsDelegate).Select(operand => new DelegateComparison(operation, TypeOf(operand)!, operand, isRemoval, callee));

    private static bool IsDelegate(IOperation? operation) => IsDelegate(TypeOf(operation));

    private static bool IsDelegate(ITypeSymbol? type) =>
        type is { TypeKind: TypeKind.Delegate or TypeKind.TypeParameter } or { SpecialType: SpecialType.System_Delegate };

    private static ITypeSymbol? TypeOf(IOperation? operation) => operation is IConversionOperation boxed ? boxed.Operand.Type : operation?.Type;
}
