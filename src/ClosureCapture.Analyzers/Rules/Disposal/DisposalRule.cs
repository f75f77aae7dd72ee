using ClosureCapture.Analyzers.Callees;
using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow.Search;
using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Graph;
using ClosureCapture.Analyzers.Graph.Source;
using ClosureCapture.Analyzers.Rules.Objects;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules.Disposal;

/// <summary>
/// CLO005. It is a warning where a path runs the closure after the disposal, or where work is handed over and not waited for.
/// It is a suggestion where the closure is merely left subscribed. It is nothing where the closure plainly expects it.
/// </summary>
/// <param name="resource">The variable itself, or one whose object it is a part of or reads from.</param>
internal sealed class DisposalRule(Variable variable, Variable resource, Loops loops, Helpers helpers) : Rule(variable, loops)
{
    public override Variable Subject => resource;

    private List<Event> Events => field ??= new DisposalEvents(resource, Variable, helpers).Find();

    public static IEnumerable<Rule> For(Variable variable, Loops loops, ObjectNames objects, Helpers helpers) =>
        variable.Type.IsPlainData() ? []
        : objects.OwnersOf(variable, value => Views.SourceOf(value) ?? helpers.OwnerOfPart(value)).Prepend(variable)
            .Select(resource => new DisposalRule(variable, resource, loops, helpers));

    public override List<Event> FindEvents() => Events;

    public override Step[] StepsOf(Event happening, SourceGraph graph) =>
        happening.Operation is IInvocationOperation ? base.StepsOf(happening, graph) : DisposalEvents.EndsOfUsing(happening, graph);

    public override int EndOf(Event happening) => happening.Operation is IUsingDeclarationOperation ? int.MaxValue : base.EndOf(happening);

    public override bool IsExpectedBy(Closure closure) =>
        closure.Written.Contains(Variable) || Lifespans.RecipientOf(closure).IsSameAs(Variable.Symbol) || Tolerance.IsShownBy(closure.UsesOf(Variable));

    public override bool IsExpectedAt(Site site) =>
        site.Closure.WithInner(Variable).TrueForAll(reader => reader.UsesOf(Variable) is var reads && Events.TrueForAll(disposal => Tolerance.IsAborted(reads, disposal)));

    public override DiagnosticDescriptor? Judge(Suspect suspect) => CertaintyOf(suspect) == Certainty.None ? null : Descriptors.Disposed;

    public override Certainty CertaintyOf(Suspect suspect)
    {
        var certainty = suspect.Certainty == Certainty.Possible || Tolerance.IsShownFor(suspect) ? Certainty.None : Weigh(suspect);
        return certainty != Certainty.None && suspect.Certainty.IsInDoubt() ? suspect.Certainty : certainty.AtMost(suspect.Certainty);
    }

    // A test that passes uses a disposed object on purpose or not at all, and its fixture ends with it. Only a race can hide there.
    private static Certainty Weigh(Suspect suspect)
    {
        if (suspect.Late.Witness is { Evidence: Evidence.Run or Evidence.Returned, Certainty: not Certainty.Presumed })
        {
            return TestCode.Contains(suspect.Event) ? Certainty.None
                : IsPlainUseAfterDisposal(suspect) || Tolerance.IsLikelyToFail(suspect) ? Certainty.Known
                : Certainty.Possible;
        }

        var interval = new Interval(suspect);
        return Lifespans.HolderEndsToo(suspect) || Lifespans.ProgramEndsToo(suspect) || Tolerance.StopsOnCancellation(suspect) ? Certainty.None
            : interval.IsFollowedByWait ? Certainty.Known
            : TestCode.Contains(suspect.Event) || (interval.MayOutlastClosure && !IsSubscribed(suspect)) ? Certainty.None
            : interval.IsEmpty && Tolerance.IsLikelyToFail(suspect) ? Certainty.Known
            : Certainty.Possible;
    }

    // Not so a closure inside a returned object, nor one over a part, which may have properties of its own to answer with.
    private static bool IsPlainUseAfterDisposal(Suspect suspect) => suspect.Event.Use.Variable == suspect.Variable
        && (suspect.Evidence == Evidence.Run || suspect.Late.State.Holds.Any(static hold => hold.Shape is { IsDirect: true, CanRun: true }));

    // Work comes to an end, and a field is filled anew before its next use. An event, a list or a queue has a call to come.
    private static bool IsSubscribed(Suspect suspect) => suspect.Evidence == Evidence.Kept && (suspect.Late.State.Escape.Kept.IsEvidence()
        ? !(suspect.Late.Keeper is CallStep keeper && keeper.Method.Has(Trait.Schedules))
        : suspect.Late.State.Holds.Any(static hold => !hold.Shape.Path.IsExact));
}
