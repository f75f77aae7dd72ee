using ClosureCapture.Analyzers.Flow.Graph;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Flow.Summaries;

/// <summary>A long timeout guards against a hang, and the wait counts as a wait. A short one is expected to run out.</summary>
internal static class Timeouts
{
    private const int LongMilliseconds = 1000;

    public static bool MayExpire(CallStep wait) =>
        wait is { Operation: IInvocationOperation call, Method.ReturnType.SpecialType: SpecialType.System_Boolean }
        && call.Parent is not IArgumentOperation
        && HasShortOne(call);

    public static bool GivesUpOnTask(CallStep wait) => IsRaceAgainstDelay(wait)
        || (wait.Operation is IInvocationOperation { TargetMethod.Name: "WaitAsync", Parent: IAwaitOperation } call
            && call.Instance?.Type?.Name == nameof(Task) && HasShortOne(call)
            && call.Syntax.FirstAncestorOrSelf<TryStatementSyntax>() is { Catches.Count: > 0 });

    public static bool HasShortOne(IInvocationOperation call) => call.Arguments.Any(static argument => IsShort(argument.Value));

    /// <summary><c>await Task.WhenAny(work, Task.Delay(10));</c> with nobody asking which came first.</summary>
    private static bool IsRaceAgainstDelay(CallStep race) =>
        race is { Method.Name: nameof(Task.WhenAny), Operation.Parent: IAwaitOperation { Parent: IExpressionStatementOperation } }
        && race.Operation.Descendants().Any(static part =>
            part is IInvocationOperation { TargetMethod.Name: nameof(Task.Delay), Arguments.IsEmpty: false } delay
            && IsShort(delay.Arguments[0].Value));

    private static bool IsShort(IOperation timeout) => timeout switch
    {
        IInvocationOperation { TargetMethod.Name: nameof(TimeSpan.FromMilliseconds), Arguments.IsEmpty: false } span =>
            IsShort(span.Arguments[0].Value),
        IFieldReferenceOperation { Field.Name: nameof(TimeSpan.Zero) } => true,
        _ => timeout.ConstantValue.Value
            is (int and >= 0 and < LongMilliseconds) or (long and >= 0 and < LongMilliseconds) or (double and >= 0 and < LongMilliseconds),
    };
}
