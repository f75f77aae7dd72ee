using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow.Search;
using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Graph.Source;
using ClosureCapture.Analyzers.Rules.Intent;

namespace ClosureCapture.Analyzers.Rules.Reassignment;

/// <summary>A closure that is made while its variable holds only a placeholder can only mean the value that comes later.</summary>
internal sealed class ForwardReferences(Variable variable, List<Event> writes, Loops loops)
{
    public bool IsNullAt(Site site) => HoldsOnly(Operations.IsNull, site);

    // To a query, or to a row of closures with a step between each, a zero is a value like any other.
    public bool IsFilledIn(Suspect suspect) =>
        !suspect.Event.Use.IsDeclaration
        && (IsNullAt(suspect.Site) || (!IsQuery(suspect.Late) && !IsStepBetweenClosures(suspect.Event) && HoldsOnly(Placeholders.IsPlaceholder, suspect.Site)));

    /// <summary>Whether every value that the variable can have when the closure is made passes the test.</summary>
    private bool HoldsOnly(Func<IOperation, bool> isPlaceholder, Site site)
    {
        var repeating = loops.OutermostSharing(variable, site);
        var earlier = writes.Where(write => IsEarlier(write, site) || repeating?.Repeats(write.Operation) == true);
        return (variable.Symbol is ILocalSymbol || (variable.Kind == VariableKind.Field && earlier.Any()))
            && earlier.All(write => write.Effect.AssignedValue is { } value && isPlaceholder(value));
    }

    private static bool IsEarlier(Event write, Site site) => write.Operation.EndsBefore(site.Operation) && write.Host?.Encloses(site.Host) != false;

    private static bool IsQuery(LateRun late) =>
        late.State.Holds.Any(static hold => hold.Shape is { Role: Role.Lazy, IsDirect: true })
        && late.Keeper?.Operation.Type?.TypeKind == TypeKind.Interface;

    private bool IsStepBetweenClosures(Event write) =>
        (Update.Of(write.Effect)?.IsStep == true || write.Effect.AssignedValue?.ConstantValue.Value is int)
        && variable.CapturedBy.SelectMany(static closure => closure.Sites).Any(next => next.Operation.StartsAfter(write.Operation));
}
