using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Graph;

namespace ClosureCapture.Analyzers.Flow.Transfers;

/// <summary>One move along a path: over a step, or along an edge.</summary>
internal sealed record Move(Point To, Step? Step, Edge? Edge, Transition Transition);
