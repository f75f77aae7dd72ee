using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Graph;

namespace ClosureCapture.Analyzers.Callees.Effects;

/// <summary>Spells out what an <see cref="Effect"/> means for one input of one call.</summary>
internal abstract class EffectSummary(CallStep call, Input input, Shape shape, Effect effect)
{
    protected CallStep Call => call;

    protected Input Input => input;

    protected Shape Shape => shape;

    protected ITypeSymbol? ResultType => call.IsDeferred ? call.Method.ReturnType : call.Result?.Type;

    /// <summary><c>TryDequeue</c> and the like succeed on a collection that holds the closure.</summary>
    private bool TakesSuccessfully => Has(Effect.Releases) && ResultType?.SpecialType == SpecialType.System_Boolean;

    private Input? Destination =>
        Has(Effect.Copies) ? call.Inputs.Find(other => other.Parameter is not null && MemberTraits.Has(call.Method, other.Parameter, Trait.Refills)) : null;

    public static Summary Of(CallStep call, Input input, Shape shape, Effect effect)
    {
        // Only the reading that comes after the closure's own first await can be late.
        if (effect == Effect.Begins)
        {
            effect = shape.Continuation == Continuation.Task ? Effect.Starts : shape.Deposit is null ? Effect.Runs : Effect.Runs | Effect.Waits;
        }

        var declared = input.Parameter?.OriginalDefinition.Type;
        return ValueKinds.Of(shape) switch
        {
            ValueKind.Delegate or ValueKind.Lazy => new RunnableSummary(call, input, shape, effect).Build(),

            // A method that asks for delegates by the array, as Parallel.Invoke does, treats each as it would a single one.
            ValueKind.Container when declared.IsCollection() && declared.HasPart(Types.IsInvocable) =>
                new RunnableSummary(call, input, shape, effect).Build(),
            // An object that is handed over to be run later, as an observer or a callback's state is, stands for the closure inside.
            ValueKind.Container when (effect & Effect.Starts) != 0 && input != call.Subject && !input.Place.Type.IsCollection() =>
                new RunnableSummary(call, input, shape, effect).Build(),
            ValueKind.Container => new ContainerSummary(call, input, shape, effect).Build(),
            _ => new HandleSummary(call, input, shape, effect).Build(),
        };
    }

    protected bool Has(Effect any) => (effect & any) != 0;

    protected Summary Placed(Summary summary)
    {
        summary = Has(Effect.Stores) ? Stored(summary, shape) : summary;
        summary = Has(Effect.Wraps) ? summary.With(Port.Result, shape.Contained) : summary;
        summary = Has(Effect.Assigns) ? summary.With(Port.Parameter(0), shape) : summary;
        if (Has(Effect.Escapes))
        {
            return Drainable(summary.With(Escape.IsKept));
        }

        return summary.With(Has(Effect.Unknown) ? Escape.MayBeKept : Escape.None).With(Has(Effect.Compares) ? Outcome.Compares : Outcome.None);
    }

    protected Summary Stored(Summary summary, Shape stored) => call switch
    {
        { IsConstruction: true } => summary.With(Port.Result, stored.Contained),
        _ when Destination is { } destination => summary.With(destination.Port, stored.Contained),
        { Subject: { } subject } => summary.With(subject.Port, stored.Contained).With(Port.Result, IsFluent(subject) ? stored.Contained : null),
        _ => summary.With(stored.CanRun ? Escape.IsKept : Escape.None),
    };

    protected Summary Extracted(Summary summary, Shape inside) => call.Inputs
        .Where(static output => output.Parameter?.RefKind == RefKind.Out)
        .Aggregate(
            summary.With(Port.Result, TakesSuccessfully ? Shape.Of(Role.Success) : inside.Extract(ResultType)),
            (sum, output) => sum.With(output.Port, inside.Extract(output.Place.Type)));

    // The pool or dispatcher that took the work can be told to finish it.
    protected Summary Drainable(Summary summary) =>
        call.Subject is { Place.Root.IsTemporary: false } pool && pool != input && !pool.Place.Type.IsAwaitable()
            ? summary.With(pool.Port, Shape.Of(Role.Signal))
            : summary;

    private bool IsFluent(Input subject) => subject.Place.Type is { } type && ResultType is INamedTypeSymbol result && !result.IsPlainData() && type.IsSubtypeOf(result);
}
