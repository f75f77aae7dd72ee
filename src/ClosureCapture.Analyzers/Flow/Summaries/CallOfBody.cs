using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Graph;

namespace ClosureCapture.Analyzers.Flow.Summaries;

/// <summary>Turns what a body does into what a call of it does, which for an iterator or an async method is not the same.</summary>
/// <param name="whileSuspended">The activity that the caller's task stands for, because it falls after the first <c>await</c>.</param>
internal sealed class CallOfBody(Summary summary, IMethodSymbol method, Shape? input, Escape whileSuspended)
{
    private bool IsGivenHandle => input is { CanRun: false };

    // Nothing in an iterator happens until its result is enumerated.
    public Summary AsIterator()
    {
        if (summary.IsUnchecked)
        {
            return Summary.Unchecked;
        }

        // Whether its waiting is done depends on who enumerates it.
        if (summary.Has(Outcome.Ends))
        {
            return Summary.Nothing.With(Escape.MayBeKept);
        }

        var result = summary.Holds.Where(hold => hold.Port == Port.Result && (hold.Shape.CanRun || IsGivenHandle))
            .Aggregate(Summary.Nothing.With(summary.Outcome & Outcome.Repeats), static (sum, hold) => sum.With(Port.Result, hold.Shape));
        var runs = summary.Runs != Certainty.None || whileSuspended.IsActive || (summary.Keeps && !IsGivenHandle);
        var continuation = summary.AsDelegate().Continuation is Continuation.Task ? Continuation.Task : Continuation.None;
        return runs ? result.With(Port.Result, Shape.Of(Role.Lazy, continuation)) : result;
    }

    public Summary AsAsync()
    {
        var result = summary.Holds.Aggregate(
            summary.Without(Outcome.Ends) with { Holds = Summary.Nothing.Holds },
            static (sum, hold) => sum.With(hold.Port, hold.Port == Port.Result ? hold.Shape.Contained : hold.Shape));
        if (summary.Has(Outcome.Ends) && input is { Role: var role })
        {
            return result.With(Port.Result, Shape.Of(role is Role.Signal or Role.Registration ? Role.Signal : Role.Handle));
        }

        var endsWithTask = whileSuspended.IsActive && !summary.Escape.IsActive && !method.ReturnsVoid;
        return result.With(whileSuspended).With(Port.Result, endsWithTask ? Shape.Of(Role.Handle) : null);
    }

    // A method that keeps a closure and returns something to dispose has returned the way to take it back.
    public Summary AsOrdinary() =>
        summary.Keeps && !IsGivenHandle && IsRegistration(method.ReturnType) ? summary.With(Port.Result, Shape.Of(Role.Registration)) : summary;

    private bool IsRegistration(ITypeSymbol type) => type.IsDisposable() && !type.IsAwaitable() && !method.ContainingType.InheritsFrom(type);
}
