using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Graph;

namespace ClosureCapture.Analyzers.Callees.Effects;

/// <summary>What a library call does with a delegate or a lazy sequence.</summary>
internal sealed class RunnableSummary(CallStep call, Input input, Shape shape, Effect effect) : EffectSummary(call, input, shape, effect)
{
    private ITypeSymbol? DeclaredType => Input.Parameter?.OriginalDefinition.Type;

    /// <summary>What the method expects the delegate to return, before type arguments are put in.</summary>
    private ITypeSymbol? DeclaredReturn => DeclaredType.InvokeMethod()?.ReturnType;

    public Summary Build()
    {
        var summary = Placed(Summary.Nothing);
        var isConsumed = Shape.Role == Role.Lazy && Has(Effect.Returns | Effect.Waits)
            && DeclaredType.IsLazySequence() && !ResultType.HasPart(Types.IsLazySequence);
        if (Has(Effect.Runs | Effect.Copies) || isConsumed)
        {
            summary = summary.Union(Run());
        }
        else if (Has(Effect.Returns))
        {
            summary = summary.With(Port.Result, Shape);
        }

        if (Has(Effect.Defers))
        {
            summary = summary.With(Port.Result, Shape.Of(ResultType.IsInvocable() ? Role.Delegate : Role.Lazy, DeferredTail()));
        }

        if (Has(Effect.StoresNested) && Shape.Continuation == Continuation.NestedLambda)
        {
            summary = Call.Subject is null ? summary.With(Port.Result, Shape.Of(Role.Delegate).Contained) : Stored(summary, Shape.Of(Role.Delegate));
        }

        return Shape.Role switch
        {
            _ when Has(Effect.Starts) => summary.Union(Start()),
            _ when Has(Effect.Prepares) => summary.With(Port.Result, Shape.Of(Role.Unstarted, Shape.Continuation == Continuation.None ? Continuation.None : Continuation.Detached)),
            _ when Has(Effect.Unknown) => summary.Running(),
            Role.Lazy when Has(Effect.Releases) => summary.With(Has(Effect.Runs) ? Outcome.Ends : Outcome.Releases),
            _ => summary,
        };
    }

    private Summary Run()
    {
        var summary = Summary.RunsAtOnce;
        if (Shape.Continuation == Continuation.Detached)
        {
            return Shape.Deposit switch
            {
                { } deposit when Call.Method.MethodKind == MethodKind.DelegateInvoke && Input.Parameter is null => Summary.Nothing.With(deposit.Port, deposit.Shape),
                not null when Has(Effect.Waits) => summary,
                _ => summary.With(Escape.IsContinuing),
            };
        }

        if (LeftByRun() is not { } returned)
        {
            return summary;
        }

        summary = Has(Effect.Copies)
            ? Stored(summary, returned).With(Port.Result, Shape.Continuation.LeftIn(ResultType))
            : summary.With(Port.Result, returned);
        return Shape.Continuation == Continuation.Task ? summary.With(Escape.IsContinuing) : summary;
    }

    private Shape? LeftByRun()
    {
        // A method that expects a task from the delegate looks after that task. Other results it only hands on.
        var handsOn = Shape.Role == Role.Lazy || DeclaredReturn is null or ITypeParameterSymbol;
        return Shape.Role switch
        {
            _ when Has(Effect.Waits) => null,
            Role.Delegate when Input.Parameter is null => Shape.Continuation.Left(),
            _ when Has(Effect.Copies) => Shape.Continuation.LeftIn(Call.Subject?.Place.Type),
            _ when handsOn || Shape.Continuation == Continuation.Task => Shape.Continuation.LeftIn(ResultType),
            _ => null,
        };
    }

    private Continuation DeferredTail() =>
        Shape.Continuation == Continuation.Detached || ResultType.IsInvocable()
        || ((Shape.Role == Role.Lazy || DeclaredReturn is ITypeParameterSymbol) && ResultType is INamedTypeSymbol { Arity: > 0 } result
            && Shape.Continuation.LeftIn(result.TypeArguments.Last()) is not null)
            ? Shape.Continuation
            : Continuation.None;

    private Summary Start()
    {
        if (Call.Subject is not null && ResultType.IsDisposable() && !ResultType.IsAwaitable())
        {
            return Stored(Summary.Nothing, Shape.Direct).With(Port.Result, Shape.Of(Role.Registration));
        }

        var summary = Drainable(Summary.Nothing.With(Escape.IsRunning));
        var handle = Shape.Continuation == Continuation.Task && DeclaredReturn is ITypeParameterSymbol ? Role.OuterHandle : Role.Handle;
        return Shape.Continuation == Continuation.Detached ? summary : summary.With(Port.Result, Shape.Of(handle));
    }
}
