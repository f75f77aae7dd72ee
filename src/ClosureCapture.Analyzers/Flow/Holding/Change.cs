using ClosureCapture.Analyzers.Calls;
using ClosureCapture.Analyzers.Flow.Graph;

namespace ClosureCapture.Analyzers.Flow.Holding;

/// <summary>A state that a step is changing, and what the step has done so far.</summary>
internal sealed class Change(State before)
{
    private readonly List<Hold> holds = [.. before.Holds];
    private bool holdsChanged;

    public Status Status { get; set; } = before.Status;

    /// <summary>The step ran the closure, or started it.</summary>
    public bool Ran { get; private set; }

    /// <summary>See <see cref="Outcome.IsGuess"/>.</summary>
    public bool IsRunGuessed { get; private set; }

    /// <summary>The step added to a collection or event that holds the closure, and whose readers are out of sight.</summary>
    public bool PiledUp { get; set; }

    public Keeping Keeping { get; private set; }

    public IReadOnlyList<Hold> Holds => holds;

    public State ToState() => holdsChanged || Status != before.Status ? new(holds.ToImmutableArray(), Status) : before;

    public bool Has(Predicate<Hold> match) => holds.Exists(match);

    public List<Shape> Read(Place? place)
    {
        var shapes = new List<Shape>();
        foreach (var hold in holds)
        {
            if (hold.Slot == place?.Root && !hold.Shape.IsFlag && Project(hold.Shape, place) is { } shape && !shapes.Contains(shape))
            {
                shapes.Add(shape);
            }
        }

        return shapes;
    }

    public void Add(Place place, Shape shape)
    {
        var hold = new Hold(place.Root, shape with { Path = place.Path.Concat(shape.Path) });
        if (!holds.Contains(hold))
        {
            holds.Add(hold);
            holdsChanged = true;
        }
    }

    /// <summary>Removes what the place, and everything inside it, holds.</summary>
    public void Clear(Place place) => Remove(hold => hold.Slot == place.Root && hold.Shape.Path.StartsWith(place.Path));

    public void Remove(Predicate<Hold> match) => holdsChanged |= holds.RemoveAll(match) > 0;

    public void Keep(Keeping keeping) => Keeping = keeping > Keeping ? keeping : Keeping;

    public void Run()
    {
        (Ran, IsRunGuessed) = (true, false);
        Status |= Status.HasRun;
    }

    /// <summary>
    /// A closure that is assigned to an object's member is for the next call, and is litter after that.
    /// One that is added to others, in an event or a collection, is there for every call.
    /// </summary>
    public void GuessRun()
    {
        if ((Status & Status.HasRun) == 0 || Has(static hold => hold.Shape is { CanRun: true, Path.IsExact: false }))
        {
            Run();
            IsRunGuessed = true;
        }
    }

    public void Loosen(Status how)
    {
        Status |= how;
        Keep(Keeping.Loose);
    }

    public void Launch()
    {
        Loosen(Status.Running);
        var unstarted = holds.FindAll(static hold => hold.Shape.Role == Role.Unstarted);
        Remove(unstarted.Contains);
        foreach (var (slot, shape) in unstarted.Where(static hold => hold.Shape.Tail != Tail.Detached))
        {
            Add(new Place(slot, null), new Shape(shape.Path, Role.Handle));
        }
    }

    /// <summary>A value with this role has been waited for, disposed or used up.</summary>
    public void End(Role role)
    {
        // A signal comes from a run.
        Ran |= role == Role.Signal;
        if (role is Role.Signal or Role.Registration or Role.Lazy)
        {
            Forget();
            return;
        }

        Status &= ~Status.Active;
        Remove(static hold => hold.Shape.Role is Role.Handle or Role.OuterHandle);
    }

    /// <summary>Stops following the closure on this path.</summary>
    public void Forget()
    {
        Status &= ~Status.Loose;
        Remove(static _ => true);
    }

    private static Shape? Project(Shape held, Place place)
    {
        var shared = held.Path.SharedLength(place.Path);
        if (shared == place.Path.Length && place.Path.IsExact)
        {
            // A delegate with others combined into it runs them all.
            return held.Role == Role.Delegate && place.Type.IsInvocable() ? held.Direct : held with { Path = held.Path.Skip(shared) };
        }

        if (shared == held.Path.Length && held.Path.IsExact)
        {
            // A member of a task or a query can stand for it.
            return held.Role != Role.Delegate && held.Fits(place.Type) ? held.Direct : null;
        }

        var meetsWildcard = shared == place.Path.Length || shared == held.Path.Length
            || held.Path[shared] == AccessPath.Any || place.Path[shared] == AccessPath.Any;
        return meetsWildcard ? held.Extract(place.Type) : null;
    }
}
