using ClosureCapture.Analyzers.Captures;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules.Intent;

/// <summary>Values that stand for "nothing yet". No closure is meant to see one.</summary>
internal static class Placeholders
{
    private static readonly ImmutableHashSet<string> EmptyMembers = ImmutableHashSet.Create(
        "Empty", "Zero", "None", "Null", "Default", "MinValue", "MaxValue", "NaN", "CompletedTask", "Unknown", "Invalid");

    public static bool IsPlaceholder(IOperation value) => value.WithoutConversions() switch
    {
        IDefaultValueOperation => true,
        { ConstantValue: { HasValue: true, Value: null or false or "" or '\0' or 0 or -1 or 0L or -1L or 0u or 0ul or 0d or 0f or 0m } } => true,
        IMemberReferenceOperation { Member.IsStatic: true } member => EmptyMembers.Contains(member.Member.Name),
        IInvocationOperation { Arguments.IsEmpty: true, Instance: null } call => EmptyMembers.Contains(call.TargetMethod.Name),
        IObjectCreationOperation { Arguments.IsEmpty: true, Initializer: null } creation =>
            creation.Type?.IsValueType == true || creation.Type.IsCollection(),
        IAnonymousFunctionOperation lambda => lambda.Body.Operations.All(DoesNothing),
        IMethodReferenceOperation group => group.LocalFunction()?.Body?.Operations.All(DoesNothing) == true,
        var other => other.Syntax.Span.Length == 2 && other.Syntax.ToString() == "[]",
    };

    public static bool AssignsNull(Use write) => write is { IsDeclaration: false, AssignedValue: { } value } && value.IsNull();

    /// <summary><c>x ??= …</c> or <c>if (x == null) x = …</c>: a write that happens once, however often it is passed.</summary>
    public static bool IsLazyInitialization(Use write) =>
        (write.Writer is ICoalesceAssignmentOperation || IsGuardedByNullTest(write)) && !write.Variable.Uses.Exists(AssignsNull);

    private static bool IsGuardedByNullTest(Use write) => write.Writer is { } writer
        && (writer.Innermost<ICoalesceOperation>() is { } fallback
            ? write.Variable.IsNamedBy(fallback.Value)
            : Guards.Of(writer).Any(condition => condition is { Kind: ConditionKind.IsNull, IsNegated: false } && write.Variable.IsNamedBy(condition.Left.Value)));

    private static bool DoesNothing(IOperation statement) =>
        ((statement as IExpressionStatementOperation)?.Operation ?? (statement as IReturnOperation)?.ReturnedValue ?? statement).WithoutConversions()
            is IThrowOperation or IReturnOperation or IDefaultValueOperation or { ConstantValue: { HasValue: true, Value: null } };
}
