using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow.Search;
using ClosureCapture.Analyzers.Rules.Intent;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules.Reassignment;

/// <summary>A field is more often an object's state than a loop's variable, and a closure that reads state means the latest.</summary>
internal static class ObjectState
{
    /// <summary>A volatile field is shared on purpose. Outside loops, a constructor is still filling its fields in, and a handler is there to see them change.</summary>
    public static bool IsFollowedFrom(Site site, Variable variable, Loops loops) =>
        variable.Kind == VariableKind.Field
        && (variable.Symbol is IFieldSymbol { IsVolatile: true }
            || ((site.IsInstallation || site.Operation.Root() is IConstructorBodyOperation) && loops.Around(site, variable).Count == 0));

    /// <param name="loop">The loop that repeats both the closure's creation and the write.</param>
    public static bool IsFollowed(Suspect suspect, Loop? loop, Loops loops, MemberFlow member)
    {
        var (site, write) = (suspect.Site, suspect.Event);
        if (suspect.Variable.Kind != VariableKind.Field)
        {
            return false;
        }

        if (IsFollowedFrom(site, suspect.Variable, loops) || IsMadeOnDemand(write))
        {
            return true;
        }

        return loop is null
            ? IsWiring(suspect) || (loops.Around(site, suspect.Variable).Count == 0 && member.UsageOf(site)?.IsRepeated == true)
            : IsKeptUpToDate(write, site, loop);
    }

    // if (_form == null || _form.IsDisposed) _form = new Form();
    private static bool IsMadeOnDemand(Event write) => !Placeholders.AssignsNull(write.Use) && Guards.TestsBefore(write.Use.Writer!).Any(passed =>
        Guards.Conjuncts(passed.Test, !passed.Outcome).Any(skipped =>
            skipped is { Kind: ConditionKind.IsNull, IsNegated: true } && write.Use.Variable.IsNamedBy(skipped.Left.Value)));

    // The field is given the object that holds the closure, or is a hook that is given something to call.
    private static bool IsWiring(Suspect suspect) =>
        suspect.Event.Operation.Contains(suspect.Site.Operation) || (suspect.Variable.Type.IsInvocable() && !Placeholders.AssignsNull(suspect.Event.Use));

    // A loop that sets a field only now and then, as other methods do too, keeps it up to date.
    private static bool IsKeptUpToDate(Event write, Site site, Loop loop)
    {
        var others = DeclarationNames.Elsewhere(write.Use.Variable.Symbol, site.Operation.Root().Syntax);
        return Branching.IsConditional(write.Operation, site, loop)
            ? others.Any()
            : write.Use.Writer!.Root() != site.Operation.Root() && Guards.TestsBefore(write.Use.Writer!).Any() && others.Any(other => other != write.Use.Reference.Syntax);
    }
}
