using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Rules.Intent;
using ClosureCapture.Analyzers.Rules.Objects;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules.Reassignment;

/// <summary>A variable that sums up the whole loop is of use to the closures only once it is complete.</summary>
internal static class Totals
{
    public static bool IsTotal(Suspect suspect) =>
        IsRunningExtreme(suspect.Event.Effect)
        || suspect.Reads.TrueForAll(read => IsWholeOfShare(read, suspect.Event) || IsGoalOfSharedCount(read) || IsCountedUpTo(read, suspect.Event))
        || NumbersClosure(suspect);

    // width = Math.Max(width, length), if (length > width) width = length, or the same with ?:
    private static bool IsRunningExtreme(Use write) => write.AssignedValue?.Inlined().WithoutConversions() switch
    {
        IInvocationOperation { TargetMethod.Name: nameof(Math.Max) or nameof(Math.Min) } extreme =>
            extreme.Arguments.Any(argument => write.Variable.IsNamedBy(argument.Value)),
        IConditionalOperation { WhenFalse: { } other } choice =>
            Orders(Condition.Of(choice.Condition), write.Variable, write.Variable.IsNamedBy(other) ? choice.WhenTrue : other),
        { ConstantValue.HasValue: false } => Guards.Of(write.Writer!).Take(1).Any(condition => Orders(condition, write.Variable, write.AssignedValue)),
        _ => false,
    };

    private static bool Orders(Condition condition, Variable variable, IOperation candidate) =>
        condition is { Kind: ConditionKind.IsLess, Left.Value: var less, Right.Value: var greater }
        && ((variable.IsNamedBy(less) && IsSame(greater, candidate)) || (variable.IsNamedBy(greater) && IsSame(less, candidate)));

    // total += weight, and in the closure weight / total
    private static bool IsWholeOfShare(Use read, Event write) =>
        AddendOf(write) is { ConstantValue.HasValue: false } part && read.Reference.Consumer() is IBinaryOperation { OperatorKind: BinaryOperatorKind.Divide } share
        && share.RightOperand.Contains(read.Reference)
        && share.LeftOperand.DescendantsAndSelf().Any(factor => IsSame(factor, ArgumentFor(part, write.Operation) ?? part));

    // A method that takes the variable by reference, and whose write is out of sight, may well add its other argument.
    private static IOperation? AddendOf(Event write) =>
        write.Effect.Call is ({ Arguments.Length: 2 } call, { RefKind: RefKind.Ref } total) ? call.Arguments.First(argument => !argument.Parameter.IsSameAs(total)).Value
        : Update.Of(write.Effect) is { Operator: BinaryOperatorKind.Add } sum ? sum.Operand
        : null;

    private static IOperation? ArgumentFor(IOperation parameter, IOperation call) => parameter is IParameterReferenceOperation { Parameter: var wanted }
        ? (call as IInvocationOperation)?.Arguments.FirstOrDefault(argument => argument.Parameter?.OriginalDefinition.IsSameAs(wanted) == true)?.Value
        : null;

    // if (++finished == started)
    private static bool IsGoalOfSharedCount(Use read) =>
        read is { Host: { } closure, Reference.Parent: IBinaryOperation { Type.SpecialType: SpecialType.System_Boolean } comparison }
        && comparison.Descendants().Any(part => closure.Written.Any(count => count.IsNamedBy(part)));

    // total += size, and in the closure done += size and then Report(done, total)
    private static bool IsCountedUpTo(Use read, Event write) => AddendOf(write) is { ConstantValue.HasValue: false } part
        && read.Reference.Enclosing().FirstOrDefault(static outer => outer.Parent is IBlockOperation) is { Parent: { } block } statement
        && block.Descendants().OfType<IAssignmentOperation>().Any(count => AddendOf(count) is { } done
            && IsSame(done, ArgumentFor(part, write.Operation) ?? part) && statement.Descendants().Any(other => IsSame(other, count.Target)));

    private static IOperation? AddendOf(IAssignmentOperation count) =>
        count.Target.Type is { } type && Storage.VariableOf(count.Target) is { } symbol
        && Update.Of(Use.Of(new Variable(symbol, type), count.Target, null)) is { Operator: BinaryOperatorKind.Add } sum ? sum.Operand : null;

    // var page = ++pages, and in the closure both: its author has told the two apart.
    private static bool NumbersClosure(Suspect suspect) => Update.Of(suspect.Event.Use)?.IsStep == true && suspect.Reading.Reader.Captured.Any(number =>
        ObjectNames.SourceOf(number) is { } value && (value == suspect.Event.Operation
            ? value is not IIncrementOrDecrementOperation { IsPostfix: true }
            : suspect.Variable.IsNamedBy(value) && value.StartsAfter(suspect.Event.Operation)));

    private static bool IsSame(IOperation left, IOperation right) =>
        left.Inlined().WithoutConversions().Syntax.IsEquivalentTo(right.Inlined().WithoutConversions().Syntax, topLevel: false);
}
