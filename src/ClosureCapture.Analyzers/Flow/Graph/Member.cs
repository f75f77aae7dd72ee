using ClosureCapture.Analyzers.Calls;
using ClosureCapture.Analyzers.Captures;

namespace ClosureCapture.Analyzers.Flow.Graph;

/// <summary>What the graphs of a member and of all its closures are built from.</summary>
internal sealed record Member(MemberCaptures Captures, Implementations Implementations)
{
    public Dictionary<SyntaxNode, List<Variable>> Polls { get; } = Polling.In(Captures);

    public OptionalLoops OptionalLoops { get; } = new(Captures);
}
