using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Flow.Summaries;
using ClosureCapture.Analyzers.Flow.Transfers;
using ClosureCapture.Analyzers.Graph;

namespace ClosureCapture.Analyzers.Flow.Search;

/// <summary>Works out when a closure does its reading: as it is called, after an <c>await</c>, or in another closure.</summary>
internal static class Readings
{
    // This is the one recursion in the flow analysis that follows the user's code, so it needs a bound for the stack's sake.
    private const int DeepestNesting = 64;

    public static Reading Own(Closure closure, Variable variable)
    {
        var run = Summary.Nothing;
        if (closure.IsIterator)
        {
            run = run.With(Port.Result, Shape.Of(Role.Lazy));
        }
        else if (closure.ReadsAfterAwait(variable))
        {
            run = run.With(Escape.IsContinuing).With(Port.Result, closure.Symbol.ReturnsVoid ? null : Shape.Of(Role.Handle));
        }

        return new Reading(closure, closure, variable, run);
    }

    /// <summary>The readings of the closures that this one makes or calls, and that outlive its run.</summary>
    public static List<Reading> Nested(MemberFlow member, Closure outer, Variable variable) =>
        outer.InnerSites.Count == 0 ? [] : Nested(member, outer, variable, [], 0);

    private static List<Reading> Nested(MemberFlow member, Closure outer, Variable variable, HashSet<Closure> visited, int depth)
    {
        var readings = new List<Reading>();
        var inner = outer.InnerSites.Select(static site => site.Closure).Where(closure => closure.Reaches(variable)).Distinct().ToList();
        if (depth == DeepestNesting)
        {
            member.Budget.GiveUp();
        }

        if (inner.Count == 0 || member.Budget.IsSpent || !visited.Add(outer) || member.Of(outer) is not { } flow)
        {
            return readings;
        }

        foreach (var reading in inner.SelectMany(closure => Nested(member, closure, variable, visited, depth + 1).Prepend(Own(closure, variable))))
        {
            var run = reading.Outer.Sites.Where(site => site.Host == outer).Select(site => flow.Begin(reading, site)).OfType<Move>().Aggregate(
                Summary.Nothing,
                (sum, origin) => sum.Union(new BodySummary(flow.Walker, outer.Symbol, null).From(origin.To)));
            if (run.Keeps || !run.Holds.IsEmpty)
            {
                readings.Add(new Reading(outer, reading.Reader, variable, run with { Outcome = Outcome.None, Runs = Certainty.None }));
            }
        }

        return readings;
    }
}
