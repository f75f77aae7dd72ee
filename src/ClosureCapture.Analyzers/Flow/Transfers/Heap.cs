using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Graph;

namespace ClosureCapture.Analyzers.Flow.Transfers;

/// <summary>Stores into objects and releases from them, under each name that an object has.</summary>
internal sealed class Heap(FunctionGraph graph, IMemberTraits traits, Aliases aliases)
{
    private readonly Dictionary<Slot, bool> isWriteOnly = [];

    public void Store(Place target, Shape shape, Step step, Transition transition)
    {
        target = DelegateTargets.Resolve(target);
        transition.Add(target, shape);
        if (shape.CanRun && !target.Root.IsTemporary)
        {
            transition.Retain(RetentionIn(target));
        }

        foreach (var (alias, certainty) in aliases.Of(target, step.Position))
        {
            transition.Add(alias, shape.CanRun ? shape.AtMost(certainty) : shape);
            transition.Retain(shape.CanRun ? Retention.Stored : Retention.None);
        }
    }

    public void Overwrite(Place target, Step step, Transition transition)
    {
        if (target.Path.IsEmpty)
        {
            transition.Clear(target);
        }
        else
        {
            Release(target, step, transition);
        }
    }

    public void Release(Place holder, Step step, Transition transition)
    {
        // An assignment to one member says nothing of a closure that is only known to be somewhere in the object.
        bool IsIn(Hold hold, Place place) => hold.Slot == place.Root
            && (hold.Shape.Path.StartsWith(place.Path) || ((step is not AssignStep || hold.IsWidened) && Overlaps(hold.Shape.Path, place.Path)));

        if (transition.Has(hold => IsIn(hold, holder)))
        {
            var places = aliases.Of(holder, step.Position).Select(static alias => alias.Place).Append(holder).ToList();
            transition.Remove(hold => places.Exists(place => IsIn(hold, place)));
        }
    }

    /// <summary>Whether the readers of a collection are outside this function, or are yet to be written.</summary>
    public bool HasUnseenReaders(Slot collection, Transition transition) =>
        collection.Port is not null || (collection.IsTemporary && transition.Has(static hold => hold is { Slot.Port: not null, Shape.IsContainer: true }))
        || (IsWriteOnly(collection) && (transition.History & History.HasRun) == 0);

    private bool IsWriteOnly(Slot collection)
    {
        if (!isWriteOnly.TryGetValue(collection, out var answer))
        {
            isWriteOnly[collection] = answer = collection.Mentions.TrueForAll(position => graph.Steps[position] switch
            {
                AssignStep assignment => assignment.Target?.Root == collection,
                CallStep call => call.Subject?.Place.Root == collection && traits.Has(call.Method, Trait.Adds),
                _ => false,
            });
        }

        return answer;
    }

    private static Retention RetentionIn(Place target) => target switch
    {
        { Path.IsEmpty: false } => Retention.Stored,
        { Root: { Symbol: null, Port: null } } => Retention.None,
        _ => Retention.Assigned,
    };

    private static bool Overlaps(AccessPath held, AccessPath released) => !held.IsExact && held.SharedLength(released) >= held.Length - 1;
}
