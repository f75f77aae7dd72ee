using ClosureCapture.Analyzers.Callees;
using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Graph;
using ClosureCapture.Analyzers.Graph.Source;
using ClosureCapture.Analyzers.Rules.Intent;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules.SelfWrapping;

/// <summary>CLO004: the event is the assignment that puts the closure into the very variable that it reads.</summary>
internal static class SelfWrappingRule
{
    public static bool CanApplyTo(ITypeSymbol type) => type.IsInvocable() || type.IsLazySequence() || type.Name is nameof(Lazy<>) or nameof(Task);

    /// <summary>Tells wrapping an earlier value from recursion through a placeholder.</summary>
    public static bool IsMistake(Suspect suspect)
    {
        if (suspect.Reads.TrueForAll(static read => OnlyTestsForNull(read) || NamesItself(read)) || IsMutualRecursion(suspect))
        {
            return false;
        }

        var variable = suspect.Variable;
        var writes = variable.Uses
            .Where(use => use.Writer is not null && use.Host == suspect.Event.Host)
            .Select(use => (Use: use, Step: suspect.Flow.Graph.StepOf(use.Writer!)))
            .Where(static write => write.Step is not null)
            .ToList();
        bool Lasts(Step? from) => suspect.Flow.Lasts(variable, from, suspect.Late.Event, writes.Select(static write => write.Step!));

        var startsReal = variable.Symbol is IParameterSymbol { RefKind: not RefKind.Out }
            || variable.Uses.Exists(use => use.IsDeclaration && use.Host != suspect.Event.Host && IsReal(use));
        return (startsReal && Lasts(null))
            || writes.Exists(write => (write.Use == suspect.Event.Use ? BuildsOnItself(suspect) : IsReal(write.Use)) && Lasts(write.Step));
    }

    private static bool OnlyTestsForNull(Use read) => Checks.IsNullCheck(read) && read.Reference.Parent is not IConditionalAccessOperation;

    // An earlier recursive lambda in the same variable is a placeholder that has been used before.
    private static bool IsReal(Use write) => write.AssignedValue is not { } value
        || !(Placeholders.IsPlaceholder(value) || write.Variable.Uses.Exists(read => read.Host != write.Host && value.Contains(read.Reference)));

    // In a loop the previous iteration's closure is a real value, unless the first one could only have meant itself.
    private static bool BuildsOnItself(Suspect suspect) =>
        suspect.Variable.Uses.Exists(Checks.IsNullCheck)
        || suspect.Reads.Exists(static read => !read.Reference.Enclosing().Any(Branches) && !ReturnsEarly(read))
        || suspect.Variable.Uses.Exists(AssignsEmptyLambda);

    private static bool Branches(IOperation operation) => operation
        is IConditionalOperation or ISwitchOperation or ISwitchExpressionOperation or ILoopOperation
        or IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.ConditionalOr };

    private static bool AssignsEmptyLambda(Use use) =>
        use.AssignedValue?.WithoutConversions() is IAnonymousFunctionOperation lambda
        && Placeholders.IsPlaceholder(lambda) && !lambda.Descendants().Any(static part => part is IThrowOperation);

    private static bool ReturnsEarly(Use read) =>
        read.Host?.Operation.Descendants().Any(part => part is IReturnOperation && part.EndsBefore(read.Reference)) == true;

    // The closure gets into the variable only by way of another closure that calls it.
    private static bool IsMutualRecursion(Suspect suspect) =>
        suspect.Event.Use.AssignedValue?.WithoutConversions() is IAnonymousFunctionOperation assigned && !assigned.Contains(suspect.Site.Operation);

    // To unsubscribe, or to queue itself again.
    private static bool NamesItself(Use read) => read.Reference.Consumer() switch
    {
        IEventAssignmentOperation or ICompoundAssignmentOperation { OperatorKind: BinaryOperatorKind.Subtract } => true,
        _ => read.Call is ({ } call, not null)
            && call.TargetMethod.Has(Trait.Removes | Trait.Adds | Trait.Schedules)
            && (call.Type.IsPlainData() || call.Parent is IExpressionStatementOperation),
    };
}
