using ClosureCapture.Analyzers.Callees;
using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow.Search;
using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Flow.Transfers;
using ClosureCapture.Analyzers.Graph;
using ClosureCapture.Analyzers.Graph.Source;
using ClosureCapture.Analyzers.Rules.Disposal;
using ClosureCapture.Analyzers.Rules.Objects;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules.Request;

/// <summary>CLO007: a handler returns while a closure that needs its request is still running or queued.</summary>
internal sealed class RequestRule(Variable variable, Handler handler, Loops loops) : Rule(variable, loops)
{
    public static IEnumerable<Rule> For(MemberCaptures captures, Loops loops, ObjectNames objects, SourceBodies bodies)
    {
        foreach (var handler in Handler.In(captures))
        {
            var loans = new Loans(handler, objects, bodies);
            var locals = captures.Variables.Values.Where(variable => variable.Uses.Find(static use => !use.IsDeclaration) is { } use && loans.Include(use.Reference));
            var members = handler.Function is null ? objects.MembersOfThis(value => value is IInvocationOperation ? loans.AreUsedBy(value) : loans.Include(value)) : [];
            foreach (var variable in locals.Concat(members))
            {
                yield return new RequestRule(variable, handler, loops);
            }
        }
    }

    public override List<Event> FindEvents() => [new Event(Variable.Uses[0], Variable.Uses[0].Reference, handler.Function)];

    // The end of a function is no step, so its first one stands for it.
    public override Step[] StepsOf(Event happening, SourceGraph graph) => graph.Steps.Count == 0 ? [] : [graph.Steps[0]];

    public override int EndOf(Event happening) => int.MaxValue;

    // An expression tree is translated, and its values are read, by the call that it is given to.
    public override bool IsExpectedBy(Closure closure) => closure.IsExpressionTree || closure.Written.Contains(Variable)
        || !closure.UsesOf(Variable).Exists(static use => use.Reference is IInvocationOperation || Loans.NeedsRequest(use.Reference));

    public override Func<Move, LateRun?> Search(FunctionFlow flow, Closure? host, List<Step> events) =>
        new GoalSearch(flow.Walker, null, (_, move) => move.To.Node.IsExit && Pending(move.To.State) is { } witness ? new LateRun(events[0], move.To.State, witness) : null).After;

    public override DiagnosticDescriptor? Judge(Suspect suspect) => CertaintyOf(suspect) == Certainty.None ? null : Descriptors.OutlivesRequest;

    public override Certainty CertaintyOf(Suspect suspect) =>
        IsRequestsOwnCallback(suspect.Late.Keeper) || TestCode.Contains(suspect.Event) ? Certainty.None
        : suspect.Evidence != Evidence.Kept ? IsLookedAfter(suspect) ? Certainty.Possible : suspect.Certainty
        : IsQueued(suspect.Late) ? suspect.Certainty
        : MayBeKeptByService(suspect) ? Certainty.Possible
        : Certainty.None;

    // Whatever the handler returns, the framework awaits, executes or enumerates within the request.
    private static Witness? Pending(State state) => state switch
    {
        _ when state.Holds.Any(static hold => hold.Slot.Port == Port.Result) => null,
        { Escape.Running: var running } when running.IsEvidence() => new Witness(Evidence.Running, running),
        { Escape.Continuing: var continuing } when continuing.IsEvidence() => new Witness(Evidence.Continuing, continuing),
        _ => state.Holds.Where(static hold => hold is { Shape.IsContainer: true, Slot.Port: not null })
            .Aggregate(state.Escape.Kept, static (best, hold) => best.AtLeast(hold.Shape.Certainty)) is var kept && kept.IsEvidence() ? new Witness(Evidence.Kept, kept) : null,
    };

    // Response.OnStarting(…), context.Items["key"] = …, and a registration with the token that the request cancels.
    private static bool IsRequestsOwnCallback(Step? keeper)
    {
        var holder = (keeper?.Operation as IAssignmentOperation)?.Target ?? (keeper?.Operation as IEventAssignmentOperation)?.EventReference ?? keeper?.Operation;
        while (holder is not null && !holder.Type.Is(RequestRole.Lent) && !ScopedServices.Include(holder.Type) && holder.Type?.Name != nameof(CancellationToken))
        {
            holder = Loans.OwnerOf(holder) is { } owner && !owner.Type.IsAwaitable() && !owner.Type.Is(RequestRole.Container) ? owner.WithoutConversions() : null;
        }

        return holder is not null && !(keeper is CallStep { Result.Type: var result } && result.IsAwaitable());
    }

    // Other code has the task, some path does wait for it, or the work ends on a token.
    private static bool IsLookedAfter(Suspect suspect) =>
        suspect.Late.State.Holds.Any(static hold => hold is { Shape.Role: Role.Handle or Role.OuterHandle, Slot.Port: not null })
        || Tolerance.StopsOnCancellation(suspect)
        || new GoalSearch(suspect.Flow.Walker, null, (before, move) => before.Escape.IsActive && Pending(move.To.State) is null ? suspect.Late : null).After(suspect.Origin!) is not null;

    private static bool IsQueued(LateRun late) =>
        late.State.Holds.Any(static hold => hold is { Shape.Role: Role.Delegate, Slot.Port.Kind: PortKind.Static })
        || (late.Keeper is CallStep keeper && keeper.Method.Has(Trait.Schedules | Trait.Queues) && keeper.Result?.Type.IsLazySequence() != true);

    // How long an injected service lives is out of sight. What the handler leaves in its own object is for the view.
    private static bool MayBeKeptByService(Suspect suspect) =>
        suspect.Site.Closure.Symbol is var work && (work.ReturnsVoid || work.ReturnType.IsAwaitable())
        && (suspect.Late.Keeper?.Operation is IEventAssignmentOperation || suspect.Late.Keeper is CallStep { Subject.Place: not { Root.Port.Kind: PortKind.Receiver, Path.IsEmpty: true } });
}
