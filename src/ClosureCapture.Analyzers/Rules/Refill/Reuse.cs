using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow.Search;
using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Graph.Source;
using ClosureCapture.Analyzers.Rules.Intent;
using ClosureCapture.Analyzers.Rules.Objects;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules.Refill;

/// <summary>Tells an object that a loop prepares for each closure in turn from state that the closures are meant to follow.</summary>
/// <param name="all">Everything that loops do to the object.</param>
internal sealed class Reuse(Suspect suspect, Loop loop, Variable owner, Mutation mutation, Dictionary<Event, Mutation> all)
{
    private readonly IOperation site = suspect.Site.Operation;

    public Certainty Certainty
    {
        get
        {
            var ofPart = suspect.Reads.ConvertAll(static read => Part.Along(read.Reference).Last())
                .FindAll(read => read.Path.StartsWith(mutation.Path) && !IsArrayLength(read));
            if (ofPart.Count > 0)
            {
                return ofPart.Exists(Watches) ? Certainty.None : OfChange();
            }

            // The closure may not look at this part. If nothing else tells it from the other iterations' closures, it must.
            var isHandedOn = suspect.Reads.Exists(static read => read.Reference.Consumer() is IArgumentOperation);
            var isMadeHere = ObjectNames.ValueOf(owner) is IObjectCreationOperation;
            return !suspect.Reads.Exists(MayCoverPart) || OfChange() != Certainty.Known ? Certainty.None
                : IsLikeTheOthers && (isHandedOn || isMadeHere) ? Certainty.Known
                : isHandedOn && isMadeHere ? Certainty.Possible
                : Certainty.None;
        }
    }

    private bool IsLikeTheOthers => suspect.Site.Closure.Captured.All(other => other == suspect.Variable || !IsOfIteration(other.Symbol));

    private Certainty OfChange() => mutation.Kind switch
    {
        MutationKind.Refill => Certainty.Known,
        MutationKind.Setting when IsCarriedOver() || IsRunInOwnIteration() => Certainty.None,
        MutationKind.Setting => Repeated(MutationKind.Setting).Where(pair => Varies(pair.Value) && !pair.Key.Operation.Contains(site)).ToList() switch
        {
            { Count: 0 } => Certainty.None,
            var settings => settings.Exists(pair => Prepares(pair.Key) && TakesValueOfIteration(pair.Value)) ? Certainty.Known : Certainty.Possible,
        },

        // A collection that is made for several threads is there to be shared.
        _ when IsRunInOwnIteration() || owner.Type.ContainingNamespace?.Name == nameof(System.Collections.Concurrent)
            || !Repeated(MutationKind.Addition).Any(pair => Prepares(pair.Key)) => Certainty.None,
        _ => GoesWithSite(suspect.Event) || IsLikeTheOthers ? Certainty.Known : Certainty.Possible,
    };

    private IEnumerable<KeyValuePair<Event, Mutation>> Repeated(MutationKind kind) =>
        all.Where(pair => pair.Value.Kind == kind && pair.Value.Path.Equals(mutation.Path) && loop.Repeats(pair.Key.Operation));

    private bool Prepares(Event change) => change.Operation.EndsBefore(site) && GoesWithSite(change);

    // No condition and no inner loop parts the two.
    private bool GoesWithSite(Event change) =>
        !change.Operation.Enclosing().Any(outer => outer is IConditionalOperation or ISwitchOperation or ILoopOperation or ICatchClauseOperation && !outer.Contains(site));

    private static bool Varies(Mutation setting) =>
        setting.Operation is ISimpleAssignmentOperation { Target: var target, Value: var value } && !value.WithoutConversions().ConstantValue.HasValue
        && !value.Descendants().Any(part => part.Syntax.IsEquivalentTo(target.Syntax, topLevel: false));

    // One that only notes the time, or how many there are by now, keeps the object up to date.
    private bool TakesValueOfIteration(Mutation setting) => ((IAssignmentOperation)setting.Operation).Value.DescendantsAndSelf().Any(part =>
        part is IInvocationOperation or IObjectCreationOperation
        || (part.NamedVariable() is { } name && (name.IsSameAs(owner.Symbol) || IsOfIteration(name) || IsPassedToHelper(part))));

    private bool IsPassedToHelper(IOperation value) => value is IParameterReferenceOperation { Parent: not IMemberReferenceOperation } && !loop.Repeats(value)
        && value.NamedVariable()?.ContainingSymbol.IsSameAs(owner.Symbol.ContainingSymbol) == false;

    private bool IsOfIteration(ISymbol variable) => !loop.Shares(variable) || (loop.Statement is { } statement && Writes.Within(statement, variable));

    // A total or a running maximum: the iteration looks at the old value before it sets the new one.
    private bool IsCarriedOver() => owner.Uses.Exists(use =>
        use.Host == suspect.Event.Host && use != suspect.Event.Use && loop.Repeats(use.Reference) && use.Reference.Syntax.Span.End <= suspect.Event.Operation.Syntax.Span.End
        && use.Reference.Syntax.Span.End <= site.Syntax.SpanStart && Mutation.Through(use.Reference) is null && Part.Along(use.Reference).Last().Path.Equals(mutation.Path));

    private bool IsRunInOwnIteration() =>
        suspect is { Evidence: Evidence.Run, Late.Witness.At.Operation: { } run } && loop.Repeats(run)
        && suspect.Event.Operation.StartsAfter(site) && run.StartsAfter(suspect.Event.Operation);

    // It polls a flag, or asks whether the part still has the value of its own iteration.
    private bool Watches(Part read) => mutation.Kind == MutationKind.Refill
        ? read.Value is IArrayElementReferenceOperation { Type.SpecialType: SpecialType.System_Boolean } && Checks.IsPolled(read.Value)
        : Checks.IsPolled(read.Value)
            || ComparedWith(read.Value).Any(other => suspect.Site.Closure.Captured.Any(own => own.IsNamedBy(other) && !loop.Shares(own)));

    private static IEnumerable<IOperation> ComparedWith(IOperation value) => value.Consumer() switch
    {
        IBinaryOperation comparison when Condition.Of(comparison).Kind == ConditionKind.Equals => comparison.Children,
        _ when Use.CallTaking(value) is ({ TargetMethod.Name: nameof(Equals) or nameof(ReferenceEquals) } call, _) =>
            call.Children.Select(static operand => (operand as IArgumentOperation)?.Value ?? operand),
        _ => [],
    };

    // The object is handed on or called, or one of its properties is computed.
    private bool MayCoverPart(Use read) => Part.Along(read.Reference).FirstOrDefault(part => !mutation.Path.StartsWith(part.Path)) is not { } other
        || (other.Value is IPropertyReferenceOperation { Property: { SetMethod: null, GetMethod: { IsAbstract: false } getter } }
            && !getter.IsAutomatic() && !IsArrayLength(other));

    private static bool IsArrayLength(Part read) => read.Value is IPropertyReferenceOperation { Instance.Type: IArrayTypeSymbol };
}
