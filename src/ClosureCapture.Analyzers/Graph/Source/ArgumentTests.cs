using ClosureCapture.Analyzers.Captures;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Graph.Source;

/// <summary>Finds the tests that one argument decides.</summary>
/// <param name="parameterOf">The port of an operand that is nothing but one of the function's own parameters.</param>
internal sealed class ArgumentTests(Func<IOperation, Port?> parameterOf)
{
    /// <summary>See <see cref="Argument"/> for what counts as a number.</summary>
    public static int? ConstantOf(IOperation value) => value switch
    {
        { ConstantValue.Value: int number } => number,
        { ConstantValue.Value: bool truth } => truth ? 1 : 0,
        IFieldReferenceOperation { Field: { Name: nameof(TimeSpan.Zero), ContainingType.Name: nameof(TimeSpan) } } => 0,
        _ => value.IsNull() ? 0 : null,
    };

    /// <returns>Nonzero where the condition holds, its negation aside.</returns>
    public Argument? Of(Condition test) => (test.Kind, ValueOf(test.Left), ValueOf(test.Right)) switch
    {
        (ConditionKind.IsTrue, var value, _) => value,
        (ConditionKind.IsNull, var value, _) => value?.Test(static passed => passed == 0),
        (ConditionKind.Equals, { } left, _) when Compared(test.Right!, test.Left) is { } right => left.Test(passed => passed == right),
        (ConditionKind.IsLess, { } left, _) when Compared(test.Right!, test.Left) is { } right => left.Test(passed => passed < right),
        (ConditionKind.IsLess, _, { } right) when Compared(test.Left, test.Right!) is { } left => right.Test(passed => left < passed),
        _ => null,
    };

    // A null that is compared with a number is no zero.
    private static int? Compared(Operand constant, Operand open) =>
        constant.Member is null && open.Value.Type is { IsValueType: true, Name: not nameof(Nullable) } ? ConstantOf(constant.Value) : null;

    private Argument? ValueOf(Operand? operand) => operand is not { Member: null } ? null : operand.Value switch
    {
        IBinaryOperation { OperatorKind: BinaryOperatorKind.And } masked when ConstantOf(masked.RightOperand) is { } mask => Plain(masked.LeftOperand)?.Then(flags => flags & mask),
        IInvocationOperation { Arguments.Length: 1 } call =>
            Plain(call.Instance ?? call.Arguments[0].Value)?.Through(call.TargetMethod, ConstantOf(call.Arguments[0].Value.WithoutConversions())),
        var value => Plain(value),
    };

    private Argument? Plain(IOperation value) => parameterOf(value) is { } parameter ? Argument.Of(parameter) : null;
}
