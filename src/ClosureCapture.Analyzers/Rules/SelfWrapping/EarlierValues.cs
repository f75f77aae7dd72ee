using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Rules.Intent;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules.SelfWrapping;

/// <summary>Tells wrapping from recursion: a closure that is meant to call itself replaces only a placeholder.</summary>
internal static class EarlierValues
{
    /// <summary>Whether the variable can hold a real value when the closure is assigned to it.</summary>
    /// <param name="isCallback">The function runs many times, so it can find its own earlier closure in the variable.</param>
    public static bool IsReplacedBy(Suspect suspect, bool isCallback)
    {
        var writes = suspect.Variable.UsesByHost[suspect.Event.Host]
            .Select(use => (Use: use, Step: use.Writer is null ? null : suspect.Flow.Graph.StepOf(use.Writer)))
            .Where(static write => write.Step is not null)
            .ToList();
        bool Lasts(Graph.Step? from) => suspect.Flow.Lasts(suspect.Variable, from, suspect.Late.Event, writes.Select(static write => write.Step!));
        return ((StartsReal(suspect) || (isCallback && BuildsOnItself(suspect))) && Lasts(null))
            || writes.Exists(write => (write.Use == suspect.Event.Use ? BuildsOnItself(suspect) : IsReal(write.Use)) && Lasts(write.Step));
    }

    /// <summary>An earlier recursive lambda in the same variable is a placeholder that has been used before.</summary>
    public static bool IsReal(Use write) => write.AssignedValue?.Inlined().WithoutConversions() is not { } value
        || !(Placeholders.IsPlaceholder(value) || write.Variable.Uses.Exists(read => read.Host != write.Host && (value.LocalFunction() ?? value).Contains(read.Reference)));

    private static bool StartsReal(Suspect suspect)
    {
        var variable = suspect.Variable;
        return variable.Kind == VariableKind.Local
            ? variable.Symbol is IParameterSymbol { RefKind: not RefKind.Out }
                || variable.Uses.Exists(use => use.IsDeclaration && use.Host != suspect.Event.Host && IsReal(use))
            : suspect.Reads.Exists(read => CannotBeRecursion(read, suspect.Reading.Reader)) || IsInitialized(suspect.Event.Use) || IsTestedFirst(suspect)
                || (variable is { Kind: VariableKind.Part, Symbol: IParameterSymbol } && suspect.Event.Use.Reference is IMemberReferenceOperation { Member: not IPropertySymbol { IsIndexer: true } });
    }

    // Other code may have given a member its value. A call that is always made, or is given what the closure was given, would never end.
    private static bool CannotBeRecursion(Use read, Closure reader) =>
        read.Host == reader && (IsUsedAtOnce(read) && IsUnconditional(read) || (read.Call is ({ Arguments.IsEmpty: false } call, null)
            && call.Arguments.Select(static argument => argument.Value.NamedVariable()).SequenceEqual(reader.Symbol.Parameters, SymbolEqualityComparer.Default)));

    private static bool IsUsedAtOnce(Use read) => read.Variable.Type.IsInvocable()
        ? read.Call is (_, null) && read.Host?.Symbol.IsAsync == false
        : read.Variable.Type.Name != nameof(Task) || read.Reference.Awaiter() is not null;

    /// <summary>By its declaration, or by the initializer that makes its owner.</summary>
    private static bool IsInitialized(Use write)
    {
        var target = write.Reference;
        var declaration = (target as IMemberReferenceOperation)?.Member.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();
        var initializer = (declaration as VariableDeclaratorSyntax)?.Initializer ?? (declaration as PropertyDeclarationSyntax)?.Initializer;
        var creation = (target as IMemberReferenceOperation)?.Instance?.Inlined().WithoutConversions() as IObjectCreationOperation;
        return initializer?.Value is AnonymousFunctionExpressionSyntax { Body: not BlockSyntax { Statements.Count: 0 } } or BaseObjectCreationExpressionSyntax or IdentifierNameSyntax or MemberAccessExpressionSyntax
            || creation?.Initializer?.Initializers.OfType<ISimpleAssignmentOperation>().Any(part => MayBeSame(part.Target, target) && !Placeholders.IsPlaceholder(part.Value)) == true;
    }

    private static bool MayBeSame(IOperation part, IOperation target) =>
        part is IMemberReferenceOperation first && target is IMemberReferenceOperation second && first.Member.IsSameAs(second.Member)
        && (KeyOf(target) is not { } key || key.Equals(KeyOf(part)));

    private static object? KeyOf(IOperation entry) => (entry as IPropertyReferenceOperation)?.Arguments.FirstOrDefault()?.Value.ConstantValue.Value;

    private static bool IsTestedFirst(Suspect suspect) => Guards.Of(suspect.Site.Operation)
        .Any(condition => condition switch
        {
            { Kind: ConditionKind.IsNull, IsNegated: true } => suspect.Variable.IsNamedBy(condition.Left.Value),
            { IsNegated: false, Left.Value: IInvocationOperation { TargetMethod.Name: nameof(IDictionary<,>.ContainsKey) } test } =>
                Storage.IsSame(test.Instance, (suspect.Event.Use.Reference as IPropertyReferenceOperation)?.Instance),
            _ => false,
        });

    // In a loop the previous iteration's closure is a real value, unless the first one could only have meant itself.
    // A member of another object in each iteration has no previous value.
    private static bool BuildsOnItself(Suspect suspect) =>
        suspect.Variable.Kind != VariableKind.Part
        && (suspect.Variable.Uses.Exists(Checks.IsNullCheck) || suspect.Reads.Exists(IsUnconditional) || suspect.Variable.Uses.Exists(AssignsEmptyLambda));

    private static bool IsUnconditional(Use read) =>
        !read.Reference.Enclosing().Any(Branches)
        && read.Host?.Operation.Descendants().Any(part => part is IReturnOperation && part.EndsBefore(read.Reference)) != true;

    private static bool Branches(IOperation operation) => operation
        is IConditionalOperation or ISwitchOperation or ISwitchExpressionOperation or ILoopOperation or ICatchClauseOperation
        or IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.ConditionalOr };

    private static bool AssignsEmptyLambda(Use use) =>
        use.AssignedValue?.WithoutConversions() is IAnonymousFunctionOperation lambda
        && Placeholders.IsPlaceholder(lambda) && !lambda.Descendants().Any(static part => part is IThrowOperation);
}
