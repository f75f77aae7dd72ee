using ClosureCapture.Analyzers.Callees;
using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow.Search;
using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Graph;
using ClosureCapture.Analyzers.Graph.Source;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules.Disposal;

/// <summary>Judges a closure that is still kept when its resource is disposed.</summary>
internal static class Subscriptions
{
    /// <summary>A task comes to an end, and a field is filled anew before its next use. An event, a list or a queue has a call to come.</summary>
    public static bool IsStanding(Suspect suspect) => suspect.Evidence == Evidence.Kept
        && (suspect.Late.State.Escape.Kept.IsEvidence() || suspect.Late.State.Holds.Any(static hold => !hold.Shape.Path.IsExact));

    /// <summary>Whether that call may be over, or harmless, once the function has waited for a while.</summary>
    public static bool MayEndQuietly(Suspect suspect) => suspect.Late.State.Escape.Kept.IsEvidence()
        ? suspect.Late.Keeper is CallStep { Method: var keeper } && keeper.Has(Trait.Schedules)
        : !IsInStaticField(suspect.Late.State) && !suspect.Variable.Type.BuildsOnBaseLibrary();

    /// <summary><c>cleanup.Defer(() => source.Changed -= handler)</c>: when that runs is not followed, so it is taken to be in time.</summary>
    public static bool HasCleanup(Suspect suspect) => NamesOf(suspect.Site.Closure, suspect.Flow.Graph.Captures).Any(name =>
        name.Host != suspect.Site.Host && name.Host != name.Closure && name.Operation.Consumer() is IEventAssignmentOperation { Adds: false });

    private static IEnumerable<Site> NamesOf(Closure handler, MemberCaptures captures) =>
        handler.Operation.Consumer()?.Parent is IVariableDeclaratorOperation local && captures.Variables.TryGetValue(local.Symbol, out var variable)
            ? variable.Uses.Select(use => new Site(handler, use.Host, use.Reference))
            : handler.Sites;

    private static bool IsInStaticField(State state) => state.Holds.Any(static hold => hold.Slot.Port == Port.Static);
}
