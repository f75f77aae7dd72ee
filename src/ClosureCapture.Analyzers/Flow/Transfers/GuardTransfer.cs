using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Graph;

namespace ClosureCapture.Analyzers.Flow.Transfers;

/// <summary>What taking one side of a branch does to the state and the facts.</summary>
internal static class GuardTransfer
{
    /// <returns>The facts on that side; null if the path cannot take it.</returns>
    public static Facts? Assume(Guard? guard, Transition transition, Facts facts)
    {
        if (guard?.Fact is var (condition, value))
        {
            if (facts[condition] == !value)
            {
                return null;
            }

            facts = facts.With(condition, value);
        }

        return guard?.Test is not { } test || Assume(test, transition) ? facts : null;
    }

    private static bool Assume(ValueTest test, Transition transition)
    {
        var place = test.Subject;
        var held = transition.Holds.Where(hold => hold.Slot == place.Root && hold.Shape.Path.StartsWith(place.Path)).Select(static hold => hold.Shape).ToList();
        switch (test.Kind)
        {
            case TestKind.IsNull:
                return !test.Outcome || held.Count == 0;
            case TestKind.IsEmpty:
                return !test.Outcome || !held.Exists(shape => shape.Path.Length > place.Path.Length);
            default:
                // Code that asks a running worker for its state is waiting for it: while (worker.IsBusy).
                if (transition.Has(hold => IsMemberOfWorker(place, hold)))
                {
                    transition.Forget();
                }

                // The answer of a timed wait stands for the handle: true means that the wait is over.
                foreach (var shape in held.Where(shape => test.Outcome && shape.Role is Role.Handle or Role.Signal))
                {
                    transition.End(shape.Role);
                }

                return test.Outcome || !held.Exists(static shape => shape.Role == Role.Success);
        }
    }

    private static bool IsMemberOfWorker(Place place, Hold hold) =>
        hold.Slot == place.Root && hold.Shape.Role == Role.Registration
        && place.Path.Length == hold.Shape.Path.Length + 1 && place.Path.StartsWith(hold.Shape.Path);
}
