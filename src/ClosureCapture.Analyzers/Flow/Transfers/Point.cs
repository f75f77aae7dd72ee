using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Graph;

namespace ClosureCapture.Analyzers.Flow.Transfers;

/// <summary>A state and what is known of the conditions, just before the step at a position.</summary>
internal sealed record Point(Node Node, int Position, State State, Facts Facts)
{
    public static Point AtEntry(FunctionGraph graph, State state, Facts? facts = null) => new(graph.Nodes.Entry, 0, state, facts ?? Facts.None);
}
