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
            return suspect.Reads.Exists(MayCoverPart) && IsLikeTheOthers && IsMadeHere && OfChange() == Certainty.Known ? Certainty.Known : Certainty.None;
        }
    }

    private bool IsLikeTheOthers =>
        suspect.Site.Closure.Captured.All(other => other == suspect.Variable || (loop.Shares(other) && !other.Uses.Exists(use => use.Writer is not null && loop.Repeats(use.Reference))));

    private bool IsMadeHere => ObjectNames.ValueOf(owner) is IObjectCreationOperation;

    private Certainty OfChange() => mutation.Kind switch
    {
        MutationKind.Refill => Certainty.Known,
        MutationKind.Setting when IsCarriedOver() || IsRunInOwnIteration() => Certainty.None,
        MutationKind.Setting => Repeated(MutationKind.Setting).Where(pair => Varies(pair.Value) && !pair.Key.Operation.Contains(site)).ToList() switch
        {
            { Count: 0 } => Certainty.None,
            var settings => settings.Exists(pair => Prepares(pair.Key)) ? Certainty.Known : Certainty.Possible,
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
            || (read.Value.Consumer() is IBinaryOperation comparison && Condition.Of(comparison) is { Kind: ConditionKind.Equals } same
                && (IsOwnValue(same.Left) || IsOwnValue(same.Right)));

    private bool IsOwnValue(Operand? operand) =>
        suspect.Site.Closure.Captured.Any(own => own.Symbol.IsSameAs(operand?.Value.NamedVariable()) && !loop.Shares(own));

    // The object is handed on or called, or one of its properties is computed.
    private bool MayCoverPart(Use read) => Part.Along(read.Reference).FirstOrDefault(part => !mutation.Path.StartsWith(part.Path)) is not { } other
        || (other.Value is IPropertyReferenceOperation { Property: { SetMethod: null, GetMethod: { IsAbstract: false } getter } }
            && !getter.IsAutomatic() && !IsArrayLength(other));

    private static bool IsArrayLength(Part read) => read.Value is IPropertyReferenceOperation { Instance.Type: IArrayTypeSymbol };
}
