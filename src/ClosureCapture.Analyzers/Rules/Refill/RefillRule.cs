using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Graph.Source;
using ClosureCapture.Analyzers.Rules.Objects;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules.Refill;

/// <summary>CLO006: the variable stays, but a loop reuses its object. A part that the loop only adds to or counts in is meant to be shared.</summary>
/// <param name="owner">The variable itself, or the one that it is a copy or a view of.</param>
internal sealed class RefillRule(Variable variable, Variable owner, Loops loops, RefillEvents events) : Rule(variable, loops)
{
    public override Variable Subject => owner;

    private Dictionary<Event, Mutation> Mutations => field ??= events.Of(owner, MayRepeatWithClosure);

    public static IEnumerable<Rule> For(Variable variable, Loops loops, ObjectNames objects, Helpers helpers, SourceBodies bodies)
    {
        if (variable.Type.IsPlainData() || variable.Type.IsInvocable()
            || !variable.CapturedBy.Exists(closure => closure.Sites.Exists(site => site.Host is not null || loops.Around(site.Operation).Count > 0)))
        {
            return [];
        }

        var owner = objects.OwnersOf(variable, Mutation.BufferBehind).LastOrDefault() ?? variable;
        return [new RefillRule(variable, owner, loops, new RefillEvents(loops, objects, helpers, bodies))];
    }

    /// <summary>A field counts only if it is a buffer or a collection that a loop statement refills. Its other changes are the object's state.</summary>
    public static IEnumerable<Rule> ForFields(Loops loops, ObjectNames objects, Helpers helpers, SourceBodies bodies) =>
        objects.MembersOfThis(value => value is not IInvocationOperation && IsInLoop(value) && Mutation.HasContents(value.Type))
            .Select(field => new RefillRule(field, field, loops, new RefillEvents(loops, objects, helpers, bodies)));

    // A store that every loop around it aims at a new element is no event.
    public override List<Event> FindEvents() =>
    [
        .. Mutations.Where(pair => Variable.Kind == VariableKind.Local ? pair.Value.Kind != MutationKind.Addition : pair.Value.Kind == MutationKind.Refill)
            .Where(pair => Loops.Around(pair.Key.Operation).Prepend(null).Any(loop => events.HitsSameElements(pair.Value, loop)))
            .Select(static pair => pair.Key),
    ];

    // An object that the closures change or lock is shared on purpose.
    public override bool IsExpectedBy(Closure closure) => closure.Written.Contains(Variable)
        || closure.UsesOf(Variable).Exists(static use => Mutation.Through(use.Reference) is not null || Part.Along(use.Reference).Last().Value.Consumer() is ILockOperation);

    public override DiagnosticDescriptor? Judge(Suspect suspect) => CertaintyOf(suspect) == Certainty.None ? null : Descriptors.Refilled;

    public override Certainty CertaintyOf(Suspect suspect)
    {
        var mutation = Mutations[suspect.Event];
        var certainty = suspect.Certainty != Certainty.Possible && Loops.Common(suspect) is { } loop && loop.Shares(owner)
            && !owner.Uses.Exists(use => use.Writer is not null && loop.Repeats(use.Reference)) && events.HitsSameElements(mutation, loop)
                ? new Reuse(suspect, loop, owner, mutation, Mutations).Certainty
                : Certainty.None;
        return certainty.AtMost(suspect.Certainty);
    }

    private static bool IsInLoop(IOperation? operation)
    {
        while (operation is not (null or ILoopOperation))
        {
            operation = operation.Parent;
        }

        return operation is not null;
    }

    // Whether a lambda runs many times takes a flow analysis to tell, so any may.
    private bool MayRepeatWithClosure(Event change) => Variable.SitesByHost[change.Host] is var sites && sites.Any()
        && ((change.Host is { } callback && Variable.Kind == VariableKind.Local && !owner.IsDeclaredBy(callback))
            || Loops.Around(change.Operation).Exists(loop => loop.Shares(owner) && sites.Any(site => loop.Repeats(site.Operation))));
}
