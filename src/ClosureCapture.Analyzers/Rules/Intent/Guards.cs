using ClosureCapture.Analyzers.Captures;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules.Intent;

/// <summary>The tests that control has passed to get to an operation: those of an <c>if</c> around it, and of an early exit before it.</summary>
internal static class Guards
{
    // Guard clauses stand near what they guard, and a block can have thousands of statements.
    private const int FarthestExit = 32;

    /// <returns>What held at each test, the nearest first.</returns>
    public static IEnumerable<Condition> Of(IOperation operation) => TestsBefore(operation).SelectMany(static passed => Conjuncts(passed.Test, passed.Outcome));

    public static IEnumerable<(IOperation Test, bool Outcome)> TestsBefore(IOperation operation)
    {
        var inner = operation;
        foreach (var outer in operation.Enclosing())
        {
            if (outer is IConditionalOperation branch && branch.Condition != inner)
            {
                yield return (branch.Condition, branch.WhenTrue == inner);
            }
            else if (outer is IBlockOperation { Operations: var statements } && statements.IndexOf(inner) is var end)
            {
                for (var index = end - 1; index >= Math.Max(0, end - FarthestExit); index--)
                {
                    if (statements[index] is IConditionalOperation exit && Checks.Exits(exit.WhenTrue) != Checks.Exits(exit.WhenFalse))
                    {
                        yield return (exit.Condition, Checks.Exits(exit.WhenFalse));
                    }
                }
            }

            inner = outer;
        }
    }

    /// <summary>All that follows from the test's outcome: both sides of an <c>&amp;&amp;</c> that is true, or of an <c>||</c> that is false.</summary>
    public static IEnumerable<Condition> Conjuncts(IOperation test, bool outcome)
    {
        var pending = new Stack<Condition>([Condition.Of(test).NegatedIf(!outcome)]);
        var inlined = new HashSet<IOperation>();
        while (pending.Count > 0)
        {
            var condition = pending.Pop();
            var value = condition is { Kind: ConditionKind.IsTrue, Left.Member: null } ? condition.Left.Value : null;
            if (value is IBinaryOperation both && both.OperatorKind == (condition.IsNegated ? BinaryOperatorKind.ConditionalOr : BinaryOperatorKind.ConditionalAnd))
            {
                pending.Push(Condition.Of(both.LeftOperand).NegatedIf(condition.IsNegated));
                pending.Push(Condition.Of(both.RightOperand).NegatedIf(condition.IsNegated));
            }
            else if (value?.Inlined() is { } named && named != value && inlined.Add(named))
            {
                pending.Push(Condition.Of(named).NegatedIf(condition.IsNegated));
            }
            else
            {
                yield return condition;
            }
        }
    }
}
