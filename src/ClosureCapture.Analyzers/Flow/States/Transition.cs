using ClosureCapture.Analyzers.Graph;

namespace ClosureCapture.Analyzers.Flow.States;

/// <summary>A state that a step is changing, and what the step has done so far.</summary>
internal sealed class Transition(State before)
{
    // A table with an entry for each key would otherwise make the state as large as itself.
    private const int MostHoldsOnSlot = 8;

    private readonly List<Hold> holds = [.. before.Holds];
    private bool holdsChanged;

    public Escape Escape { get; set; } = before.Escape;

    public History History { get; set; } = before.History;

    /// <summary>How sure it is that the step ran the closure, or started it.</summary>
    public Certainty Ran { get; private set; }

    /// <summary>How sure it is that the step added to a collection or event that holds the closure, and whose readers are out of sight.</summary>
    public Certainty PiledUp { get; private set; }

    /// <summary>The step took a delegate that is not known to be the closure out of one of its holders.</summary>
    public bool Unsubscribed { get; set; }

    /// <summary>See <see cref="Outcome.Repeats"/>.</summary>
    public bool IsRepeated { get; set; }

    /// <summary>See <see cref="Outcome.Wraps"/>.</summary>
    public bool IsWrapped { get; set; }

    public Retention Retention { get; private set; }

    /// <summary>If the step is a call, the answer that says best why the closure outlives it.</summary>
    public Summary? Answer { get; set; }

    public IReadOnlyList<Hold> Holds => holds;

    public State ToState() => holdsChanged || Escape != before.Escape || History != before.History ? new(holds.ToImmutableArray(), Escape, History) : before;

    public bool Has(Predicate<Hold> match) => holds.Exists(match);

    public List<Shape> Read(Place? place) =>
        place is null ? [] : [.. holds.Where(hold => hold.Slot == place.Root).Select(hold => Project(hold.Shape, place)).OfType<Shape>().Distinct()];

    public void Add(Place place, Shape shape)
    {
        var hold = new Hold(place.Root, shape.Under(place.Path));
        if (holds.Contains(hold))
        {
            return;
        }

        var siblings = holds.FindAll(other => other.Slot == place.Root);
        if (siblings.Count >= MostHoldsOnSlot && hold.Shape is { Path: { IsEmpty: false } path })
        {
            var shared = Math.Min(siblings.Max(other => other.Shape.Path.SharedLength(path)), path.Length - 1);
            hold = new Hold(place.Root, shape with { Path = path.Take(shared).Append(AccessPath.Any) }, IsWidened: true);
        }

        if (!siblings.Contains(hold))
        {
            holds.Add(hold);
            holdsChanged = true;
        }
    }

    /// <summary>Removes what the place, and everything inside it, holds.</summary>
    public void Clear(Place place) => Remove(hold => hold.Slot == place.Root && hold.Shape.Path.StartsWith(place.Path));

    public void Remove(Predicate<Hold> match) => holdsChanged |= holds.RemoveAll(match) > 0;

    public void Retain(Retention retention) => Retention = retention > Retention ? retention : Retention;

    public void PileUp(Certainty certainty) => PiledUp = PiledUp.AtLeast(certainty);

    /// <summary>
    /// A closure that is assigned to an object's member is presumed to be for the next call, and to be litter after that.
    /// One that is added to others, in an event or a collection, is there for every call.
    /// </summary>
    public void Run(Certainty certainty)
    {
        var isLitter = certainty == Certainty.Presumed && (History & History.HasRun) != 0 && !Has(static hold => hold.Shape is { CanRun: true, Path.IsExact: false });
        if (certainty != Certainty.None && !isLitter)
        {
            Ran = Ran.AtLeast(certainty);
            History |= History.HasRun;
        }
    }

    public void Compare() => History |= Escape == Escape.None && !Has(static hold => hold.Shape.IsContainer) ? History.Compared : History.None;

    public void LetEscape(Escape how)
    {
        Escape = Escape.Union(how);
        Retain(how == Escape.None ? Retention.None : Retention.Escaped);
    }

    public void Launch()
    {
        var unstarted = holds.FindAll(static hold => hold.Shape.Role == Role.Unstarted);
        LetEscape(Escape.IsRunning.AtMost(unstarted.Count == 0 ? Certainty.Known : unstarted.Max(static hold => hold.Shape.Certainty)));
        Remove(unstarted.Contains);
        foreach (var hold in unstarted.Where(static hold => hold.Shape.Continuation != Continuation.Detached))
        {
            Add(new Place(hold.Slot, null), new Shape(hold.Shape.Path, Role.Handle));
        }
    }

    /// <summary>A value with this role has been waited for, disposed or used up.</summary>
    public void End(Role role)
    {
        // A signal comes from a run.
        Ran = role == Role.Signal ? Certainty.Known : Ran;
        if (role is Role.Signal or Role.Registration or Role.Lazy)
        {
            Forget();
            return;
        }

        Escape = Escape.WithoutActivity;
        Remove(static hold => hold.Shape.Role is Role.Handle or Role.OuterHandle);
    }

    /// <summary>Stops following the closure on this path.</summary>
    public void Forget()
    {
        Escape = Escape.None;
        Remove(static _ => true);
    }

    private static Shape? Project(Shape held, Place place)
    {
        var shared = held.Path.SharedLength(place.Path);
        if (shared == place.Path.Length && place.Path.IsExact)
        {
            // A delegate with others combined into it runs them all.
            var rest = held.Path.Skip(shared);
            return held.Role == Role.Delegate && place.Type.IsInvocable() && rest.Equals(AccessPath.Anywhere) ? held.Direct : held with { Path = rest };
        }

        if (shared == held.Path.Length && held.Path.IsExact)
        {
            // A member of a task or a query can stand for it.
            return held.Role != Role.Delegate && held.Fits(place.Type) ? held.Direct : null;
        }

        var meetsWildcard = shared == place.Path.Length || shared == held.Path.Length
            || held.Path[shared] == AccessPath.Any || place.Path[shared] == AccessPath.Any;

        // Which member of an object leads on to the closure is not known, so each is presumed to.
        var extracted = meetsWildcard ? held.Extract(place.Type) : null;
        return extracted is { IsContainer: true } && place.Path[place.Path.Length - 1] is Field && !place.Type.HasPart(held.Fits) ? extracted.AtMost(Certainty.Presumed) : extracted;
    }
}
