using ClosureCapture.Analyzers.Captures;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules.Intent;

/// <summary>Reads by which a closure asks what has become of a variable.</summary>
internal static class Checks
{
    public static bool IsNullCheck(Use read) => IsNullCheck(read.Reference);

    public static bool IsNullCheck(IOperation value) => value.Consumer() switch
    {
        IConditionalAccessOperation access => access.Operation.Contains(value),
        ICoalesceOperation coalesce => coalesce.Value.Contains(value),
        IIsPatternOperation or IIsTypeOperation or IPropertyReferenceOperation { Property.Name: nameof(Nullable<>.HasValue) } => true,
        IBinaryOperation comparison => comparison.ComparedWithNull() is not null,
        _ => false,
    };

    public static bool AsksForCancellation(IOperation value) =>
        value is IPropertyReferenceOperation { Property.Name: nameof(CancellationToken.IsCancellationRequested) };

    /// <summary>The closure waits in a loop for the variable to change.</summary>
    public static bool IsPolled(IOperation value) => BranchOn(value) switch
    {
        IWhileLoopOperation loop => IsBoolean(value) || !AdvancesItself(loop),
        _ => IsBoolean(value) && IsGuard(value) && value.Innermost<IWhileLoopOperation>() is not null,
    };

    /// <summary>The value decides whether the rest of the work is done: by an early exit, or by an <c>if</c> around it.</summary>
    public static bool IsGuard(IOperation value) => BranchOn(value) is IConditionalOperation { Type: null } test
        && (Exits(test.WhenTrue) || Exits(test.WhenFalse) || IsLast(test));

    /// <summary>The <c>if</c>, <c>?:</c> or loop whose condition the value is part of, in place or by way of a local.</summary>
    public static IOperation? BranchOn(IOperation value) => ConditionAround(value) switch
    {
        IVariableInitializerOperation { Value: var test } when IsBoolean(test) && test.LaterMentions().ToList() is { Count: 1 } only =>
            ConditionAround(only[0]) is not IVariableInitializerOperation and var branch ? branch : null,
        IVariableInitializerOperation => null,
        var branch => branch,
    };

    public static bool Exits(IOperation? branch) =>
        (branch is IBlockOperation block ? block.Operations.LastOrDefault() : branch) is IReturnOperation or IBranchOperation or IThrowOperation;

    private static IOperation? ConditionAround(IOperation value) => value.Enclosing().TakeWhile(static outer => outer is not IBlockOperation).FirstOrDefault(outer =>
        outer is IVariableInitializerOperation
        || ((outer as IConditionalOperation)?.Condition ?? (outer as IWhileLoopOperation)?.Condition ?? (outer as IForLoopOperation)?.Condition).Contains(value));

    private static bool IsLast(IOperation statement) => statement.Parent is not IBlockOperation block
        || block.Operations.LastOrDefault(static other => !other.IsImplicit && other is not ILocalFunctionOperation) == statement;

    private static bool IsBoolean(IOperation value) => value.Type?.SpecialType == SpecialType.System_Boolean;

    private static bool AdvancesItself(IWhileLoopOperation loop) =>
        loop.Descendants().Any(static part => part is IAssignmentOperation or IIncrementOrDecrementOperation)
        || loop.Condition?.DescendantsAndSelf().Any(static part => part is IInvocationOperation or IPropertyReferenceOperation) == true;
}
