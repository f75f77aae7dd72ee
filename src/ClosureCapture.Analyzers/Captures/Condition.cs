using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Captures;

internal enum ConditionKind
{
    IsTrue,
    IsNull,
    IsEmpty,
    Equals,
    IsLess,
}

/// <summary>What a test is about: a value, or the member of it that a property pattern names.</summary>
internal sealed record Operand(IOperation Value, ISymbol? Member = null)
{
    public object? Constant => Member is null ? Value.ConstantValue.Value : null;

    /// <summary>The collection whose <c>Count</c> or <c>Length</c> this is.</summary>
    public IOperation? Measured => (Member ?? (Value as IPropertyReferenceOperation)?.Property)?.Name is "Count" or "Length"
        ? Member is null ? ((IPropertyReferenceOperation)Value).Instance : Value
        : null;
}

/// <summary>
/// A Boolean expression without its spelling: <c>!done</c>, <c>done == false</c> and <c>done is not true</c> are one condition,
/// and so are <c>a &gt; b</c> and <c>!(a &lt;= b)</c>.
/// </summary>
internal sealed record Condition(ConditionKind Kind, Operand Left, Operand? Right = null, bool IsNegated = false)
{
    private const int DeepestPattern = 8;

    /// <summary>What a collection's count is compared with, as in <c>pending.Count &gt;= limit</c>.</summary>
    public Operand? CountLimit => Right is null ? null : IsCount(Left) ? Right : IsCount(Right) ? Left : null;

    public static Condition Of(IOperation test)
    {
        var isNegated = false;
        while (Unwrap(test) is var (inner, negates))
        {
            (test, isNegated) = (inner, isNegated != negates);
        }

        return (Parse(test) ?? new Condition(ConditionKind.IsTrue, new Operand(test))).NegatedIf(isNegated);
    }

    public Condition NegatedIf(bool negates) => negates ? this with { IsNegated = !IsNegated } : this;

    private static bool IsCount(Operand operand) =>
        operand.Measured is not null && (operand.Member ?? ((IPropertyReferenceOperation)operand.Value).Property).Name == "Count";

    private static bool IsBoolean(ITypeSymbol? type) => type?.SpecialType == SpecialType.System_Boolean;

    /// <summary>The Boolean that the test only passes on or negates.</summary>
    private static (IOperation Inner, bool Negates)? Unwrap(IOperation test) => test switch
    {
        IUnaryOperation { OperatorKind: UnaryOperatorKind.Not, OperatorMethod: null } not => (not.Operand, true),
        IConversionOperation conversion when IsBoolean(conversion.Operand.Type) => (conversion.Operand, false),
        IBinaryOperation { OperatorKind: BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals } comparison
            when IsBoolean(comparison.LeftOperand.Type) && IsBoolean(comparison.RightOperand.Type) =>
            (comparison.LeftOperand.ConstantValue.Value, comparison.RightOperand.ConstantValue.Value) switch
            {
                (_, bool right) => (comparison.LeftOperand, right != (comparison.OperatorKind == BinaryOperatorKind.Equals)),
                (bool left, _) => (comparison.RightOperand, left != (comparison.OperatorKind == BinaryOperatorKind.Equals)),
                _ => null,
            },
        IIsPatternOperation match when IsBoolean(match.Value.Type)
            && Parse(new Operand(match.Value), match.Pattern, 0) is { Kind: ConditionKind.IsTrue } parsed => (match.Value, parsed.IsNegated),
        _ => null,
    };

    private static Condition? Parse(IOperation test) => test switch
    {
        IIsNullOperation nullTest => new Condition(ConditionKind.IsNull, new Operand(nullTest.Operand)),
        IIsPatternOperation match => Parse(new Operand(match.Value), match.Pattern, 0),
        IBinaryOperation comparison =>
            Compare(new Operand(comparison.LeftOperand.WithoutConversions()), comparison.OperatorKind, comparison.RightOperand.WithoutConversions()),
        IInvocationOperation { TargetMethod.Name: nameof(Enumerable.Any), Arguments.Length: 1 } any =>
            new Condition(ConditionKind.IsEmpty, new Operand(any.Arguments[0].Value), IsNegated: true),
        IPropertyReferenceOperation { Property.Name: nameof(Nullable<>.HasValue), Instance: { } optional }
            when optional.Type?.OriginalDefinition.SpecialType == SpecialType.System_Nullable_T =>
            new Condition(ConditionKind.IsNull, new Operand(optional), IsNegated: true),
        IPropertyReferenceOperation { Property.Name: "IsEmpty", Instance: { } collection } when collection.Type.IsCollection() =>
            new Condition(ConditionKind.IsEmpty, new Operand(collection)),
        _ => null,
    };

    private static Condition? Parse(Operand subject, IPatternOperation pattern, int depth) => depth == DeepestPattern ? null : pattern switch
    {
        INegatedPatternOperation negation => Parse(subject, negation.Pattern, depth + 1)?.NegatedIf(true),
        IConstantPatternOperation { Value.ConstantValue.Value: bool expected } when IsBoolean(pattern.InputType) =>
            new Condition(ConditionKind.IsTrue, subject, IsNegated: !expected),
        IConstantPatternOperation constant => Compare(subject, BinaryOperatorKind.Equals, constant.Value),
        IRelationalPatternOperation relation => Compare(subject, relation.OperatorKind, relation.Value),
        IRecursivePatternOperation { DeconstructionSubpatterns.IsEmpty: true, PropertySubpatterns: var properties } shape
            when shape.MatchedType.IsSameAs(shape.InputType) => properties.Length switch
            {
                0 => new Condition(ConditionKind.IsNull, subject, IsNegated: true),
                1 when subject.Member is null && properties[0].Member is IMemberReferenceOperation tested =>
                    Parse(subject with { Member = tested.Member }, properties[0].Pattern, depth + 1),
                _ => null,
            },
        { Kind: NewerOperations.ListPattern } when subject.Member is null => pattern.Children.ToList() switch
        {
            { Count: 0 } => new Condition(ConditionKind.IsEmpty, subject),
            { Count: 2 } parts when parts.Exists(IsBareSlice) && parts.Exists(MatchesAnything) => new Condition(ConditionKind.IsEmpty, subject, IsNegated: true),
            _ => null,
        },
        _ => null,
    };

    private static bool IsBareSlice(IOperation pattern) => pattern.Kind == NewerOperations.SlicePattern && pattern.Children.All(MatchesAnything);

    private static bool MatchesAnything(IOperation pattern) => pattern is IDiscardPatternOperation or IDeclarationPatternOperation { MatchesNull: true };

    private static Condition? Compare(Operand left, BinaryOperatorKind relation, IOperation rightValue)
    {
        var right = new Operand(rightValue);
        return relation switch
        {
            BinaryOperatorKind.Equals => Equality(left, right),
            BinaryOperatorKind.NotEquals => Equality(left, right).NegatedIf(true),
            BinaryOperatorKind.LessThan => Order(left, right),
            BinaryOperatorKind.GreaterThan => Order(right, left),
            BinaryOperatorKind.GreaterThanOrEqual => Order(left, right).NegatedIf(true),
            BinaryOperatorKind.LessThanOrEqual => Order(right, left).NegatedIf(true),
            _ => null,
        };
    }

    private static Condition Equality(Operand left, Operand right)
    {
        if (left.Member is null && (left.Constant is not null || left.Value.IsNull()))
        {
            (left, right) = (right, left);
        }

        return right.Value.IsNull() ? new Condition(ConditionKind.IsNull, left)
            : left.Measured is { } collection && right.Constant is 0 ? new Condition(ConditionKind.IsEmpty, new Operand(collection))
            : new Condition(ConditionKind.Equals, left, right);
    }

    private static Condition Order(Operand less, Operand greater) =>
        greater.Measured is { } filled && less.Constant is 0 ? new Condition(ConditionKind.IsEmpty, new Operand(filled), IsNegated: true)
        : less.Measured is { } empty && greater.Constant is 1 ? new Condition(ConditionKind.IsEmpty, new Operand(empty))
        : new Condition(ConditionKind.IsLess, less, greater);
}
