using ClosureCapture.Analyzers.Flow.Graph;

namespace ClosureCapture.Analyzers.Flow.Search;

/// <param name="At">The step that runs or keeps the closure after the event, if the evidence is such a step.</param>
/// <param name="IsGuess">Whether that step only may run it; see <see cref="Holding.Outcome.IsGuess"/>.</param>
internal sealed record Witness(Evidence Evidence, Step? At = null, bool IsGuess = false);
