using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Flow.Transfers;
using ClosureCapture.Analyzers.Graph;

namespace ClosureCapture.Analyzers.Flow.Search;

/// <summary>What a function does, on any of its paths, with a delegate that it makes.</summary>
internal sealed class Usage
{
    public Usage(Walker walker, Point start)
    {
        var worklist = new Worklist(start, walker.Budget);
        while (worklist.Next() is { } point)
        {
            foreach (var move in walker.SharedMovesFrom(point, null))
            {
                Observe(point.State, move);
                if (!move.To.State.IsOver)
                {
                    worklist.Add(move.To);
                }
            }
        }
    }

    /// <summary>The steps that run or start it.</summary>
    public HashSet<Step> Runs { get; } = [];

    /// <summary>Something that it is given to calls it again and again.</summary>
    public bool IsRepeated { get; private set; }

    /// <summary>It can also run at other times than <see cref="Runs"/> says.</summary>
    public bool IsKept { get; private set; }

    /// <summary>It goes to something that will call it each time that something happens.</summary>
    public bool IsHandler { get; private set; }

    /// <summary>What a run returns may still be about at the next run.</summary>
    public bool CollectsResults { get; private set; }

    public bool IsCompared { get; private set; }

    private void Observe(State before, Move move)
    {
        var (transition, after) = (move.Transition, move.To.State);
        if (move.Step is { } step && (transition.Ran == Certainty.Known || (after.Escape.IsActive && !before.Escape.IsActive)))
        {
            Runs.Add(step);
        }

        var isStored = after.Escape.Kept != Certainty.None || after.Holds.Any(static hold => hold.Shape.IsContainer);
        var isLeft = move.To.Node.IsExit && (after.Escape.IsActive || after.Holds.Any(static hold => hold.Shape.CanRun && hold.Slot.Port is not null));
        IsRepeated |= transition.IsRepeated;
        IsHandler |= transition is { IsRepeated: true, Ran: Certainty.None } && isStored;
        IsKept |= isStored || isLeft || (after.Escape.IsActive && move.Edge?.IsBackward == true);
        CollectsResults |= isStored || isLeft || (after.Escape.IsActive && before.Holds.Any(static hold => hold.Shape.IsLazy));
        IsCompared |= after.Has(History.Compared);
    }
}
