using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Captures;

/// <summary>A write that builds on the old value, without its spelling: <c>n++</c>, <c>n += 1</c> and <c>n = 1 + n</c> are one update.</summary>
/// <param name="Operand">Null for <c>++</c> and <c>--</c>.</param>
internal sealed record Update(BinaryOperatorKind Operator, IOperation? Operand)
{
    /// <summary>It counts up or down by a fixed amount.</summary>
    public bool IsStep => Operator is BinaryOperatorKind.Add or BinaryOperatorKind.Subtract && Operand is null or { ConstantValue.Value: not (null or string) };

    public static Update? Of(Use write) => write.Writer switch
    {
        IIncrementOrDecrementOperation step => new(step.Kind == OperationKind.Increment ? BinaryOperatorKind.Add : BinaryOperatorKind.Subtract, null),
        ICompoundAssignmentOperation compound => new(compound.OperatorKind, compound.Value.WithoutConversions()),
        _ when write.AssignedValue?.WithoutConversions() is IBinaryOperation binary =>
            write.Variable.IsNamedBy(binary.LeftOperand) ? new(binary.OperatorKind, binary.RightOperand.WithoutConversions())
            : write.Variable.IsNamedBy(binary.RightOperand) ? new(binary.OperatorKind, binary.LeftOperand.WithoutConversions())
            : null,
        _ => null,
    };
}
