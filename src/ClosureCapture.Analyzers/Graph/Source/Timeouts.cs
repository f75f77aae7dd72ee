using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Graph.Source;

/// <summary>A long timeout guards against a hang, and the wait counts as a wait. A short one is expected to run out.</summary>
internal static class Timeouts
{
    private const int LongMilliseconds = 1000;

    public static bool MayExpire(IInvocationOperation wait) => IsRaceAgainstDelay(wait) || (HasShortOne(wait) && (IsAnswerUsed(wait) || IsTimeoutCaught(wait)));

    public static bool HasShortOne(IInvocationOperation call) => call.Arguments.Any(static argument => IsShort(argument.Value));

    // An answer that is an argument is on its way into an assertion.
    private static bool IsAnswerUsed(IInvocationOperation wait) => wait is { Type.SpecialType: SpecialType.System_Boolean, Parent: not IArgumentOperation };

    private static bool IsTimeoutCaught(IInvocationOperation wait) =>
        wait is { TargetMethod.Name: "WaitAsync", Parent: IAwaitOperation, Instance.Type.Name: nameof(Task) }
        && wait.Syntax.FirstAncestorOrSelf<TryStatementSyntax>() is { Catches.Count: > 0 };

    /// <summary><c>await Task.WhenAny(work, Task.Delay(10));</c> with nobody asking which came first.</summary>
    private static bool IsRaceAgainstDelay(IInvocationOperation race) =>
        race is { TargetMethod.Name: nameof(Task.WhenAny), Parent: IAwaitOperation { Parent: IExpressionStatementOperation } }
        && race.Descendants().Any(static part =>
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
