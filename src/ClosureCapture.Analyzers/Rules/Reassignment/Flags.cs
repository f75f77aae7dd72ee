using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Graph.Source;
using ClosureCapture.Analyzers.Rules.Intent;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules.Reassignment;

/// <summary>
/// A flag that is set on some condition is news for the closures. One that every iteration sets, such as "first", describes the iteration.
/// </summary>
internal static class Flags
{
    private static readonly ImmutableArray<string> StopWords =
        ImmutableArray.Create("stop", "quit", "cancel", "abort", "exit", "shutdown", "closing", "disposed");

    public static bool IsFlag(Suspect suspect, List<Event> writes, Loop? loop)
    {
        var variable = suspect.Variable;
        var isGuard = suspect.Reads.Exists(static read => Checks.IsGuard(read.Reference));
        if (isGuard && variable.Type.SpecialType == SpecialType.System_Boolean && HasStopWord(variable.Symbol.Name))
        {
            return true;
        }

        var isPresence = suspect.Reads.TrueForAll(AsksOnlyForPresence);
        var isSwitch = variable.Type is { SpecialType: SpecialType.System_Boolean } or { TypeKind: TypeKind.Enum }
            && writes.TrueForAll(static write => write.Use.AssignedValue?.ConstantValue.HasValue == true);
        if (!(isSwitch || isPresence) || loop is null)
        {
            return isSwitch || isPresence;
        }

        var site = suspect.Site.Operation;
        var repeated = writes.FindAll(write => loop.Repeats(write.Operation));
        var isConditional = repeated.TrueForAll(write => write.Operation.Enclosing().TakeWhile(loop.Repeats).Any(outer =>
            outer is IConditionalOperation or ISwitchOperation or ICatchClauseOperation && !outer.Contains(site)));
        var isOneWay = repeated.Select(static write => write.Use.AssignedValue?.ConstantValue.Value).Distinct().Count() == 1;

        // A flag that is raised and lowered again after the closure is made brackets something that the closure stays out of.
        return isOneWay ? isConditional : isGuard && repeated.Exists(write => write.Operation.StartsAfter(site));
    }

    private static bool HasStopWord(string name) => StopWords.Any(word => name.IndexOf(word, StringComparison.OrdinalIgnoreCase) >= 0);

    // A reference is a flag to a closure that only asks whether it is there, such as the first error.
    private static bool AsksOnlyForPresence(Use read) =>
        Checks.IsNullCheck(read)
        && read.Reference.Consumer() is IBinaryOperation or IIsPatternOperation { Pattern: IConstantPatternOperation or INegatedPatternOperation };
}
