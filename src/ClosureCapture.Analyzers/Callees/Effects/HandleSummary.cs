using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Graph;

namespace ClosureCapture.Analyzers.Callees.Effects;

/// <summary>What a library call does with a task, a thread, a registration or a signal.</summary>
internal sealed class HandleSummary(CallStep call, Input input, Shape shape, Effect effect) : EffectSummary(call, input, shape, effect)
{
    public Summary Build()
    {
        if (Shape.Role == Role.Unstarted && Has(Effect.Launches))
        {
            return Summary.Nothing.With(Outcome.Launches | (Has(Effect.Waits) ? Outcome.Ends : Outcome.None));
        }

        if (Shape.Role == Role.OuterHandle && Has(Effect.Waits | Effect.Unwraps))
        {
            return Extracted(Summary.Nothing, Shape with { Role = Role.Handle });
        }

        if (Has(Effect.Waits) && Shape.Role is Role.Handle or Role.Signal or Role.Registration)
        {
            return Call.MayTimeOut ? Summary.Nothing.With(Port.Result, Shape.Direct) : Summary.Nothing.With(Outcome.Ends);
        }

        if (Has(Effect.Releases) && Shape.Role is Role.Handle or Role.Registration && ReachesHandle())
        {
            return Summary.Nothing.With(Outcome.Ends);
        }

        var summary = Placed(Has(Effect.Copies) ? Stored(Summary.Nothing, Shape) : Summary.Nothing);
        if (Has(Effect.Returns | Effect.Runs | Effect.Defers | Effect.Unwraps | Effect.Starts) && !Call.MayTimeOut)
        {
            summary = Shape.IsDirect ? summary.With(Port.Result, ResultType.IsPlainData() ? null : Shape) : Extracted(summary, Shape);
        }

        // Only a thread that is yet to start can carry the closure off.
        if (!Shape.CanRun)
        {
            summary = summary with { Escape = Shape.Role == Role.Signal ? Escape.None : summary.Escape.Doubt };
        }

        return summary.With(Has(Effect.Releases) ? Outcome.Releases : Outcome.None);
    }

    private bool ReachesHandle() =>
        Shape.IsDirect || Call.Method.IsDisposal() || (Shape.Role == Role.Registration && Call.Method.Name == "Clear");
}
