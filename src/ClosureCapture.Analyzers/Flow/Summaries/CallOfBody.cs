using ClosureCapture.Analyzers.Calls;
using ClosureCapture.Analyzers.Flow.Graph;
using ClosureCapture.Analyzers.Flow.Holding;

namespace ClosureCapture.Analyzers.Flow.Summaries;

/// <summary>Turns what a body does into what a call of it does, which for an iterator or an async method is not the same.</summary>
/// <param name="whileSuspended">The activity that the caller's task stands for, because it falls after the first <c>await</c>.</param>
internal sealed class CallOfBody(Summary summary, IMethodSymbol method, Shape? input, Status whileSuspended)
{
    private bool IsGivenHandle => input is { CanRun: false };

    // Nothing in an iterator happens until its result is enumerated.
    public Summary AsIterator()
    {
        if (summary.Has(Status.Unchecked))
        {
            return Summary.Unchecked;
        }

        // Whether its waiting is done depends on who enumerates it.
        if (summary.Has(Outcome.Ends))
        {
            return Summary.Nothing.With(Status.InDoubt);
        }

        var yielded = summary.Holds.Where(static hold => hold.Port == Port.Result).Select(static hold => hold.Shape).ToList();
        var result = yielded.Where(shape => shape.CanRun || IsGivenHandle)
            .Aggregate(Summary.Nothing, static (sum, shape) => sum.With(Port.Result, shape));
        var runs = summary.Has(Outcome.Runs) || whileSuspended != Status.None || (summary.Keeps && !IsGivenHandle);
        return runs ? result.With(Port.Result, Shape.Of(Role.Lazy, summary.AsDelegate().Tail is Tail.Task ? Tail.Task : Tail.None)) : result;
    }

    public Summary AsAsync()
    {
        var result = summary.Holds.Aggregate(
            summary with { Outcome = summary.Outcome & ~Outcome.Ends, Holds = Summary.Nothing.Holds },
            static (sum, hold) => sum.With(hold.Port, hold.Port == Port.Result ? hold.Shape.Contained : hold.Shape));
        if (summary.Has(Outcome.Ends) && input is { Role: var role })
        {
            return result.With(Port.Result, Shape.Of(role is Role.Signal or Role.Registration ? Role.Signal : Role.Handle));
        }

        var endsWithTask = whileSuspended != Status.None && (summary.Status & Status.Active) == 0 && !method.ReturnsVoid;
        return result.With(whileSuspended).With(Port.Result, endsWithTask ? Shape.Of(Role.Handle) : null);
    }

    // A method that keeps a closure and returns something to dispose has returned the way to take it back.
    public Summary AsOrdinary() =>
        summary.Keeps && !IsGivenHandle && IsRegistration(method.ReturnType)
            ? summary.With(Port.Result, Shape.Of(Role.Registration))
            : summary;

    private bool IsRegistration(ITypeSymbol type) => type.IsDisposable() && !type.IsAwaitable() && !method.ContainingType.InheritsFrom(type);
}
