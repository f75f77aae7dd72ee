using ClosureCapture.Analyzers.Calls;
using ClosureCapture.Analyzers.Flow.Graph;
using ClosureCapture.Analyzers.Flow.Holding;
using ClosureCapture.Analyzers.Flow.Search;

namespace ClosureCapture.Analyzers.Rules.Intent;

/// <summary>Judges a closure that is still kept when its resource is disposed, though nothing is seen to run it.</summary>
internal static class Subscriptions
{
    /// <summary>A task comes to an end, and a field is filled anew before its next use. An event, a list or a queue has a call to come.</summary>
    public static bool IsStanding(Suspect suspect) => suspect.Evidence == Evidence.Kept
        && (suspect.Late.State.Has(Status.Escaped) || suspect.Late.State.Holds.Any(static hold => !hold.Shape.Path.IsExact));

    /// <summary>Whether that call may be over, or harmless, once the function has waited for a while.</summary>
    public static bool MayEndQuietly(Suspect suspect) => suspect.Late.State.Has(Status.Escaped)
        ? suspect.Late.Keeper is CallStep { Method: var keeper } && Verbs.Scheduling.Start(keeper)
        : !IsInStaticField(suspect.Late.State) && !suspect.Variable.Type.BuildsOnBaseLibrary();

    private static bool IsInStaticField(State state) => state.Holds.Any(static hold => hold.Slot.Port == Port.Static);
}
