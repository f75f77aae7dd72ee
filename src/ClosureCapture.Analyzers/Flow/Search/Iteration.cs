using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Flow.Transfers;
using ClosureCapture.Analyzers.Graph;

namespace ClosureCapture.Analyzers.Flow.Search;

/// <summary>The pass of a loop that made a closure.</summary>
/// <param name="repeats">Whether a step belongs to what the loop repeats.</param>
/// <param name="block">The ordinal of the first block in it that makes a closure.</param>
internal sealed class Iteration(Func<Step, bool> repeats, int block)
{
    /// <summary>Notes in the state if the move ends the iteration.</summary>
    public Move Track(Move move)
    {
        var state = move.To.State;
        var ends = move.To.Node.IsExit
            || (move.Edge is { IsBackward: true } edge && edge.Target.Block.Ordinal <= block)
            || (move.Step is { } step && !repeats(step));
        return ends ? move with { To = move.To with { State = new State(state.Holds, state.Escape, state.History | History.Outlived) } } : move;
    }
}
