using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Graph.Source;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules.Intent;

/// <summary>Reads by which a closure asks what has become of a variable.</summary>
internal static class Checks
{
    public static bool IsNullCheck(Use read) => IsNullCheck(read.Reference);

    public static bool IsNullCheck(IOperation value) => value.Consumer() switch
    {
        IConditionalAccessOperation access => access.Operation.Contains(value),
        ICoalesceOperation coalesce => coalesce.Value.Contains(value),
        IIsPatternOperation or IIsTypeOperation or IPropertyReferenceOperation { Property.Name: nameof(Nullable<>.HasValue) } => true,
        IBinaryOperation comparison => comparison.ComparedWithNull() is not null,
        _ => false,
    };

    public static bool AsksForCancellation(IOperation value) =>
        value is IPropertyReferenceOperation { Property.Name: nameof(CancellationToken.IsCancellationRequested) };

    /// <summary><c>if (ticket != generation)</c>, where <c>ticket</c> is this iteration's copy of <c>generation</c>.</summary>
    public static bool ComparesWithOwnCopy(Use read, Loop? loop)
    {
        var (operands, asksIfSame) = read.Reference.Consumer() switch
        {
            IBinaryOperation { Type.SpecialType: SpecialType.System_Boolean } comparison =>
                (comparison.Children, comparison.OperatorKind is BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals),
            _ => (read.Call is ({ TargetMethod.Name: nameof(Equals) or nameof(ReferenceEquals) } call, _) ? call.Children : [], true),
        };
        return operands.Select(static operand => ((operand as IArgumentOperation)?.Value ?? operand).WithoutConversions())
            .Where(other => other.DescendantsAndSelf().Any(part => part.NamedVariable() is { } own && loop?.Shares(own) != true))
            .Any(other => read.Variable.Uses.Exists(use => use.Host != read.Host && MakesCopy(use, other)));

        bool MakesCopy(Use use, IOperation copy) => IsCopiedTo(use, copy.NamedVariable()) || (asksIfSame && IsAssigned(use, copy));
    }

    /// <summary>The closure waits in a loop for the variable to change.</summary>
    public static bool IsPolled(IOperation value) => value.Enclosing().OfType<IWhileLoopOperation>().Any(loop =>
        loop.Condition.Contains(value)
            ? value.Type?.SpecialType == SpecialType.System_Boolean || !AdvancesItself(loop)
            : value.Type?.SpecialType == SpecialType.System_Boolean && IsGuard(value));

    /// <summary>The value decides whether the closure does its work at all.</summary>
    public static bool IsGuard(IOperation value) => value.Innermost<IConditionalOperation>() is { Type: null } test
        && test.Condition.Contains(value)
        && LastStatementOf(test.WhenTrue) is IReturnOperation or IBranchOperation or IThrowOperation;

    private static IOperation? LastStatementOf(IOperation body) => body is IBlockOperation block ? block.Operations.LastOrDefault() : body;

    private static bool AdvancesItself(IWhileLoopOperation loop) =>
        loop.Descendants().Any(static part => part is IAssignmentOperation or IIncrementOrDecrementOperation)
        || loop.Condition?.DescendantsAndSelf().Any(static part => part is IInvocationOperation or IPropertyReferenceOperation) == true;

    private static bool IsAssigned(Use use, IOperation value) =>
        use.AssignedValue?.WithoutConversions().Syntax.IsEquivalentTo(value.Syntax, topLevel: false) == true;

    private static bool IsCopiedTo(Use use, ISymbol? copy) => copy is not null && (use.Writer ?? use.Reference).Consumer() switch
    {
        IVariableInitializerOperation { Parent: IVariableDeclaratorOperation declarator } => declarator.Symbol.IsSameAs(copy),
        ISimpleAssignmentOperation assignment => assignment.Target.NamedVariable().IsSameAs(copy),
        _ => false,
    };
}
