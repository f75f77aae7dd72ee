using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow.Graph;
using ClosureCapture.Analyzers.Flow.Holding;
using ClosureCapture.Analyzers.Flow.Summaries;
using Microsoft.CodeAnalysis.CSharp.Syntax;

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
        else if (closure.Symbol.IsAsync && FirstAfterAwait(closure, variable) is not null)
        {
            run = run.With(Status.Continuing).With(Port.Result, closure.Symbol.ReturnsVoid ? null : Shape.Of(Role.Handle));
        }

        return new Reading(closure, closure, variable, run);
    }

    /// <summary>The readings of the closures that this one makes or calls, and that outlive its run.</summary>
    public static List<Reading> Nested(MemberFlow member, Closure outer, Variable variable) =>
        outer.InnerSites.Count == 0 ? [] : Nested(member, outer, variable, [], 0);

    /// <summary>The first place in an async closure, after it has returned to its caller, that leads to a read.</summary>
    public static IOperation? FirstAfterAwait(Closure closure, Variable variable)
    {
        if (!closure.Symbol.IsAsync)
        {
            return null;
        }

        var firstSuspension = closure.Syntax
            .DescendantNodes(node => node == closure.Syntax || node is not (AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax))
            .Select(node => SuspendsFrom(node, closure.Syntax))
            .DefaultIfEmpty(int.MaxValue)
            .Min();
        return closure.Uses.Where(use => use.Variable == variable).Select(static use => use.Reference)
            .Concat(closure.InnerSites.Where(site => site.Closure.Captured.Contains(variable)).Select(static site => site.Operation))
            .Where(read => read.Syntax.SpanStart >= firstSuspension)
            .OrderBy(static read => read.Syntax.SpanStart)
            .FirstOrDefault();
    }

    private static List<Reading> Nested(MemberFlow member, Closure outer, Variable variable, HashSet<Closure> visited, int depth)
    {
        var readings = new List<Reading>();
        var inner = outer.InnerSites.Select(static site => site.Closure).Where(closure => closure.Captured.Contains(variable)).Distinct().ToList();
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
                readings.Add(new Reading(outer, reading.Reader, variable, run with { Outcome = Outcome.None }));
            }
        }

        return readings;
    }

    /// <summary>The position from which code can run after this node has suspended the closure.</summary>
    private static int SuspendsFrom(SyntaxNode node, SyntaxNode closure)
    {
        var position = node switch
        {
            AwaitExpressionSyntax => node.Span.End,
            CommonForEachStatementSyntax { AwaitKeyword.RawKind: not 0 } loop => loop.Expression.Span.End,
            UsingStatementSyntax { AwaitKeyword.RawKind: not 0 } => node.Span.End,
            _ => int.MaxValue,
        };
        for (var parent = node.Parent; position != int.MaxValue && parent is not null && parent != closure; node = parent, parent = parent.Parent)
        {
            position = parent switch
            {
                WhileStatementSyntax or DoStatementSyntax => parent.SpanStart,
                ForStatementSyntax loop when node != loop.Declaration => loop.FirstSemicolonToken.SpanStart,
                CommonForEachStatementSyntax loop when node == loop.Statement => node.SpanStart,
                _ => position,
            };
        }

        return position;
    }
}
