using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Graph.Source;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules.Reassignment;

/// <summary>A variable that sums up the whole loop is of use to the closures only once it is complete.</summary>
internal static class Totals
{
    public static bool IsTotal(Suspect suspect) =>
        IsRunningExtreme(suspect.Event.Use)
        || suspect.Reads.TrueForAll(read => IsWholeOfShare(read, suspect.Event.Use) || IsGoalOfSharedCount(read))
        || NumbersClosure(suspect);

    // width = Math.Max(width, …)
    private static bool IsRunningExtreme(Use write) =>
        write.AssignedValue is IInvocationOperation { TargetMethod.Name: nameof(Math.Max) or nameof(Math.Min) } extreme
        && extreme.Arguments.Any(argument => argument.Value.NamedVariable().IsSameAs(write.Variable.Symbol));

    // total += weight, and in the closure weight / total
    private static bool IsWholeOfShare(Use read, Use write) =>
        write.Writer is ICompoundAssignmentOperation { OperatorKind: BinaryOperatorKind.Add, Value: var part }
        && read.Reference.Consumer() is IBinaryOperation { OperatorKind: BinaryOperatorKind.Divide } share
        && share.RightOperand.Contains(read.Reference)
        && share.LeftOperand.DescendantsAndSelf().Any(factor => factor.Syntax.IsEquivalentTo(part.Syntax, topLevel: false))
        && !part.ConstantValue.HasValue;

    // if (++finished == started)
    private static bool IsGoalOfSharedCount(Use read) =>
        read is { Host: { } closure, Reference.Parent: IBinaryOperation comparison }
        && comparison.OperatorKind is BinaryOperatorKind.Equals or BinaryOperatorKind.GreaterThanOrEqual
        && comparison.Descendants().Any(part => part.NamedVariable() is { } other && closure.Written.Any(count => count.Symbol.IsSameAs(other)));

    // var page = ++pages, and in the closure both: its author has told the two apart.
    private static bool NumbersClosure(Suspect suspect) =>
        suspect.Event.Operation is IIncrementOrDecrementOperation { IsPostfix: false } step
        && step.Consumer() is IVariableInitializerOperation { Parent: IVariableDeclaratorOperation number }
        && suspect.Reading.Reader.Captured.Any(variable => variable.Symbol.IsSameAs(number.Symbol));
}
