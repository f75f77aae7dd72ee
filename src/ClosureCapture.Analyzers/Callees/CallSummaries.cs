using ClosureCapture.Analyzers.Callees.Bodies;
using ClosureCapture.Analyzers.Callees.Catalogued;
using ClosureCapture.Analyzers.Callees.Conventional;
using ClosureCapture.Analyzers.Callees.Effects;
using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Flow.Summaries;
using ClosureCapture.Analyzers.Flow.Transfers;
using ClosureCapture.Analyzers.Graph;

namespace ClosureCapture.Analyzers.Callees;

/// <summary>Asks the sources of knowledge about a call in turn, from the most trusted to the least. The first that knows answers.</summary>
/// <param name="declared">What the user's settings and attributes say.</param>
/// <param name="caller">The body that makes the calls.</param>
internal sealed class CallSummaries(Func<CallStep, IParameterSymbol, Effect?> declared, BodyReader reader, IMemberTraits traits, Caller caller) : ICallees
{
    public IMemberTraits Traits => traits;

    public BodySource Bodies => field ??= new BodySource(reader, caller, For);

    public ICallees In(CallContext context) => For(new Caller(context));

    public Summary Summarize(CallStep call, Input input, Shape shape)
    {
        var summary = FirstAnswer(call, input, shape);

        // A method that answers with a Boolean, as TryAdd does, says true where it has kept what it was given.
        var accepts = input.Parameter is not null && input != call.Subject && shape.CanRun && !call.IsDeferred && call.Method.ReturnType.SpecialType == SpecialType.System_Boolean
            && summary is { Keeps: true, Runs: Certainty.None } && summary.Outlives.IsEvidence();
        return accepts ? summary.With(Port.Result, Shape.Of(Role.Success)) : summary;
    }

    private Summary FirstAnswer(CallStep call, Input input, Shape shape)
    {
        if (input.Parameter is not null && KnownTarget.Of(call, caller.Context) is { } target)
        {
            return target.InputFor(input) is { } passed ? target.AsSeenByInvoker(Summarize(target.Call, passed, shape)) : Summary.Nothing;
        }

        // Only a body can say what becomes of a static field or a captured variable.
        if (input.Port.Kind is not (PortKind.Receiver or PortKind.Parameter))
        {
            return FromBodies() ?? Summary.Nothing;
        }

        var byLanguage = Conventions.OfLanguage(call.Method, input.Parameter);
        return FromEffect(input.Parameter is not null && shape.CanRun ? declared(call, input.Parameter) : null, Provenance.Settings)
            ?? Guarded(() => Bodies.IsOwn(call, input, shape) ? FromBodies() : null)
            ?? FromEffect(byLanguage is null ? Catalogue.Find(call.Method, input.Parameter) : null, Provenance.Catalogue)
            ?? FromBodies()
            ?? FromEffect(byLanguage ?? Inherited(Bodies.ExactTargetOf(call)), Provenance.Catalogue)
            ?? FromConvention(Conventions.Assume(call.Method, input.Parameter, ValueKinds.Of(shape), call.IsResultDropped));

        Effect? Inherited(IMethodSymbol? method) => method is null ? null : Catalogue.Find(method, input.Parameter is { } passed ? method.Parameters[passed.Ordinal] : null);

        // A body shows that a delegate is kept, but not how often it will be called.
        Summary? FromBodies() => Guarded(() => Bodies.Summarize(call, input, shape)) is var read && read is { Keeps: true, IsUnchecked: false } ? WithRepeats(read) : read;

        Summary? FromEffect(Effect? effect, Provenance provenance) => effect is null ? null : Spell(effect.Value) with { Provenance = provenance };

        // Whoever returns a task from a delegate's task has at least begun it.
        Summary FromConvention((Effect Effect, Certainty Certainty) guess) => Spell(guess.Effect).OutlivingAtMost(guess.Certainty)
            .Union(guess is (Effect.Starts, Certainty.Possible) ? Spell(Effect.Begins) : Summary.Nothing).AtMost(Certainty.Guessed) with
        {
            Provenance = Provenance.Convention,
        };

        Summary Spell(Effect effect) => WithRepeats(EffectSummary.Of(call, input, shape, effect).Union(CallbackSummary.Of(call, input, shape, this)));

        Summary WithRepeats(Summary summary) => summary.With(shape.IsDelegate && MemberTraits.Repeats(call.Method, input.Parameter) ? Outcome.Repeats : Outcome.None);
    }

    public FunctionGraph? BodyOf(IMethodSymbol method) => reader.BodyOf(method);

    public Summary AliasesAfter(CallStep call, Port port, AccessPath path)
    {
        if (port == Port.Result && KnownTarget.Of(call, caller.Context) is { } target)
        {
            return target.AsSeenByInvoker(AliasesAfter(target.Call, port, path));
        }

        return (Catalogue.Find(call.Method, null) is null ? Guarded(() => Bodies.AliasesAfter(call, port, path)) : null) ?? AliasConventions.Of(call, port);
    }

    // Only the outermost call into a library gives up, which leaves no solver half way.
    private Summary? Guarded(Func<Summary?> ask) => caller.IsUnderLibrary ? ask() : reader.Dispatch.Assemblies.Guarded(ask);

    private CallSummaries For(Caller other) => new(declared, reader, traits, other);
}
