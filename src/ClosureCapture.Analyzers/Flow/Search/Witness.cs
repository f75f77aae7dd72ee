using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Graph;

namespace ClosureCapture.Analyzers.Flow.Search;

/// <param name="Certainty">That of the weakest link between the closure's creation and the evidence.</param>
/// <param name="At">The step that runs or keeps the closure after the event, if the evidence is such a step.</param>
internal sealed record Witness(Evidence Evidence, Certainty Certainty = Certainty.Known, Step? At = null);
