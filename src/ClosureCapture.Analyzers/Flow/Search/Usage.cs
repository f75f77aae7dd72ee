using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Flow.Transfers;
using ClosureCapture.Analyzers.Graph;

namespace ClosureCapture.Analyzers.Flow.Search;

/// <summary>
/// What a function does, on any of its paths, with a delegate that it makes. Once an object from elsewhere keeps the delegate,
/// it can run at any time, and following that object through the program would say no more.
/// </summary>
internal sealed class Usage
{
    private bool isGivenAway;

    /// <param name="start">Just after the step that puts the delegate in the given place.</param>
    public Usage(Walker walker, Place value, Point start)
    {
        NoteHandovers(walker, value);
        var worklist = new Worklist(start, walker.Budget);
        while (!isGivenAway && worklist.Next() is { } point)
        {
            foreach (var move in walker.SharedMovesFrom(point, null))
            {
                Observe(point.State, move);
                if (!move.To.State.IsOver && move.To.State.Holds.All(static hold => !hold.Shape.IsContainer || IsOwn(hold.Slot)))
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

    private static bool IsOwn(Slot holder) => holder.IsTemporary || new Place(holder, null).Original.Definition is CallStep { IsConstruction: true };

    private void NoteHandovers(Walker walker, Place value)
    {
        var names = new List<Slot> { value.Root };
        for (var index = 0; index < names.Count; index++)
        {
            foreach (var step in names[index].Handovers)
            {
                if (step is AssignStep { Target: { Path.IsEmpty: true, Root: { Port: null } copy } })
                {
                    names.AddRange(names.Contains(copy) ? [] : [copy]);
                }
                else if (step is CallStep { IsDeferred: false } call)
                {
                    var summary = call.Inputs.Where(input => input.Place.Root == names[index])
                        .Aggregate(Summary.Nothing, (sum, input) => sum.Union(walker.Transfer.Calls.Ask(call, input, Shape.Of(Role.Delegate))));
                    IsCompared |= summary.Has(Outcome.Compares);
                    GiveAway(summary.Keeps && !summary.Escape.IsActive && !call.IsConstruction, summary.Has(Outcome.Repeats));
                }
                else
                {
                    GiveAway(step is CallStep or AssignStep { Target: not null }, step is AssignStep { Target.Path.IsInEvent: true });
                }
            }
        }
    }

    private void GiveAway(bool isKept, bool isRepeated)
    {
        isGivenAway |= isKept;
        (IsKept, CollectsResults) = (isGivenAway, isGivenAway);
        IsRepeated |= isRepeated;
        IsHandler |= isKept && isRepeated;
    }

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
        IsKept |= isStored || isLeft || (after.Escape.IsActive && move.Edge?.IsBackward == true);
        CollectsResults |= isStored || isLeft || (after.Escape.IsActive && before.Holds.Any(static hold => hold.Shape.IsLazy));
        IsCompared |= after.Has(History.Compared);
    }
}
