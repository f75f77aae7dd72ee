using ClosureCapture.Analyzers.Captures;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Graph.Source;

/// <summary>Finds the reads by which a function waits for a closure to write a variable.</summary>
internal static class Polling
{
    /// <summary>Maps the syntax of each such read, or of the lambda that does the reading, to the variables.</summary>
    public static Dictionary<SyntaxNode, List<Variable>> In(MemberCaptures captures, IMemberTraits traits)
    {
        var polls = new Dictionary<SyntaxNode, List<Variable>>();
        foreach (var variable in captures.Variables.Values)
        {
            var writers = variable.CapturedBy.FindAll(closure => closure.Written.Contains(variable));
            foreach (var use in writers.Count > 0 ? variable.Uses : [])
            {
                if (PollBy(use, writers, traits)?.Syntax is { } poll)
                {
                    (polls.TryGetValue(poll, out var polled) ? polled : polls[poll] = []).Add(variable);
                }
            }
        }

        return polls;
    }

    private static IOperation? PollBy(Use use, List<Closure> writers, IMemberTraits traits)
    {
        if (IsWaitLoopCondition(use, writers))
        {
            return use.Reference;
        }

        return IsWaitPredicate(use.Host, writers, traits) ? use.Host?.Operation : null;
    }

    // The loop that makes the closures is not waiting for them.
    private static bool IsWaitLoopCondition(Use use, List<Closure> writers) =>
        use.Reference.Innermost<IWhileLoopOperation>() is { } loop
        && loop.Condition.Contains(use.Reference)
        && !writers.Exists(writer => loop.Contains(writer.Operation));

    private static bool IsWaitPredicate(Closure? predicate, List<Closure> writers, IMemberTraits traits) =>
        predicate is not null && !writers.Contains(predicate)
        && predicate.Operation.Consumer()?.Parent switch
        {
            IInvocationOperation call => traits.Has(call.TargetMethod, Trait.Waits),
            IObjectCreationOperation { Constructor: { } constructor } => traits.Has(constructor, Trait.Waits),
            _ => false,
        };
}
