using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Rules.Intent;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules.Reassignment;

/// <summary>
/// A flag is news for the closures if it is raised on some condition, or if it can call off their work after they are made.
/// One that each iteration works out before it makes its closure describes that iteration.
/// </summary>
internal static class Flags
{
    public static bool IsFlag(Suspect suspect, List<Event> writes, Loop? loop)
    {
        var (variable, site) = (suspect.Variable, suspect.Site);
        var isSwitch = suspect.Reads.TrueForAll(AsksOnlyForPresence)
            || (variable.Type is { SpecialType: SpecialType.System_Boolean } or { TypeKind: TypeKind.Enum }
                && writes.TrueForAll(static write => ValueOf(write) is not null || IsLatch(write)));
        var guard = isSwitch || variable.Type.SpecialType == SpecialType.System_Boolean ? suspect.Reads.Find(static read => Checks.IsGuard(read.Reference)) : null;
        if (loop is null)
        {
            return isSwitch || guard is not null;
        }

        var repeated = writes.FindAll(write => loop.Repeats(write.Operation));
        if (isSwitch && repeated.Select(ValueOf).Distinct().Count() == 1)
        {
            return repeated.TrueForAll(write => IsLatch(write) || IsConditional(write, site, loop));
        }

        return guard is not null && (IsTestedBefore(site, variable, loop) || CallsOff(guard, site, loop, repeated, writes));
    }

    private static object? ValueOf(Event write) => write.Effect.AssignedValue?.ConstantValue.Value;

    // failed |= …
    private static bool IsLatch(Event write) => Update.Of(write.Effect)?.Operator
        is BinaryOperatorKind.Or or BinaryOperatorKind.ConditionalOr or BinaryOperatorKind.And or BinaryOperatorKind.ConditionalAnd;

    // The write may be in a function that the loop calls.
    private static bool IsConditional(Event write, Site site, Loop loop) =>
        Branching.IsConditional(write.Operation, site, loop) || (write.Effect.Writer != write.Operation && Guards.TestsBefore(write.Effect.Writer!).Any());

    // The closure is made only if the flag allows it, so its own test can only be of a later value.
    private static bool IsTestedBefore(Site site, Variable variable, Loop loop) =>
        Guards.Of(site.Operation).Any(condition => variable.IsNamedBy(condition.Left.Value) && loop.Repeats(condition.Left.Value))
        || variable.UsesByHost[site.Host].Any(use => loop.Repeats(use.Reference) && EndsLoop(Checks.BranchOn(use.Reference), loop));

    private static bool EndsLoop(IOperation? branch, Loop loop) => branch is IConditionalOperation test
        ? test.Descendants().Any(static part => part is IBranchOperation { BranchKind: BranchKind.Break } or IReturnOperation { Kind: OperationKind.Return })
        : branch is not null && branch == loop.Statement;

    private static bool CallsOff(Use guard, Site site, Loop loop, List<Event> repeated, List<Event> writes)
    {
        var before = repeated.FindAll(write => !write.Operation.StartsAfter(site.Operation));
        if (before.Count == repeated.Count || repeated.Exists(IsToggle))
        {
            return false;
        }

        // Raised before the closure is made and lowered after, it brackets something that the closure stays out of.
        return before.Count > 0
            ? before.TrueForAll(write => ValueOf(write) is not null && !IsConditional(write, site, loop))
            : !(ValueOf(writes[0]) is bool initial && IsIdleWhen(initial, guard));
    }

    private static bool IsToggle(Event write) =>
        write.Effect.AssignedValue?.DescendantsAndSelf().Any(write.Effect.Variable.IsNamedBy) ?? Update.Of(write.Effect)?.Operator == BinaryOperatorKind.ExclusiveOr;

    /// <summary>Whether the closure does nothing at all while the flag has this value.</summary>
    private static bool IsIdleWhen(bool value, Use guard)
    {
        var test = (IConditionalOperation)Checks.BranchOn(guard.Reference)!;
        bool Needs(bool outcome) => Guards.Conjuncts(test.Condition, outcome).Any(condition => condition.Left.Value == guard.Reference && condition.IsNegated == value);
        return (IsIdle(test.WhenTrue, test.WhenFalse) && Needs(false)) || (IsIdle(test.WhenFalse, test.WhenTrue) && Needs(true));
    }

    private static bool IsIdle(IOperation? branch, IOperation? other) => (branch is IBlockOperation block ? block.Operations.FirstOrDefault() : branch) switch
    {
        null => !Checks.Exits(other),
        var first => first is IReturnOperation { ReturnedValue: null },
    };

    // A reference is a flag to a closure that only asks whether it is there, such as the first error.
    private static bool AsksOnlyForPresence(Use read) =>
        read.Reference.Consumer() is (IBinaryOperation or IIsPatternOperation { Pattern: not IRecursivePatternOperation { DeclaredSymbol: not null } }) and var test
        && Condition.Of(test) is { Kind: ConditionKind.IsNull, Left.Member: null };
}
