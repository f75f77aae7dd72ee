using ClosureCapture.Analyzers.Callees.Effects;
using ClosureCapture.Analyzers.Flow.States;

namespace ClosureCapture.Analyzers.Callees.Conventional;

/// <summary>What an unknown method is taken to do with a delegate, if its name and signature pass a test.</summary>
/// <param name="IsReliable">
/// Whether real libraries' bodies agree with it at least 95 times in 100, which the benchmarks' <c>libraries</c> command measures.
/// Only such a convention can lead to a warning, or to silence.
/// </param>
internal sealed record Convention(string Name, Effect Effect, bool IsReliable, Func<IMethodSymbol, IParameterSymbol, bool> Applies)
{
    public Certainty Certainty => IsReliable ? Certainty.Guessed : Certainty.Possible;
}
