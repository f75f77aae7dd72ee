using ClosureCapture.Analyzers.Calls;
using ClosureCapture.Analyzers.Flow.Graph;

namespace ClosureCapture.Analyzers.Flow.Holding;

/// <summary>
/// The search starts where the closure is made, so it has not seen who else refers to an object.
/// This finds the places that the object came from, or was handed to, before.
/// </summary>
/// <param name="apply">Runs a step, to learn where it put a value.</param>
internal sealed class Aliases(FunctionGraph graph, Action<Step, Change> apply, Budget budget)
{
    private readonly Dictionary<Slot, List<Place>> parents = [];
    private bool isProbing;

    public List<Place> Of(Place target, Step step)
    {
        var aliases = new List<Place>();
        if (target.Path.IsEmpty || isProbing)
        {
            return aliases;
        }

        var seen = new HashSet<Slot> { target.Root };
        var pending = new Queue<Place>();
        pending.Enqueue(target);
        while (pending.Count > 0)
        {
            var place = pending.Dequeue();
            if (place.Root.Port is not null || !budget.Spend(place.Root.Definitions.Count))
            {
                continue;
            }

            foreach (var alias in Origins(place).Concat(ParentsOf(place.Root)).Concat(Recipients(place, step)))
            {
                if (seen.Add(alias.Root))
                {
                    aliases.Add(alias);
                    pending.Enqueue(alias);
                }
            }
        }

        // A temporary only leads on to other names.
        return aliases.FindAll(static alias => !alias.Root.IsTemporary);
    }

    private IEnumerable<Place> Origins(Place place)
    {
        var outside = new Place(graph.Slots.Of(Port.Outside), AccessPath.Anywhere, null);
        foreach (var definition in place.Root.Definitions)
        {
            var origin = definition switch
            {
                MoveStep { Source: { } source } => source with { Path = source.Path.Concat(place.Path) },
                AwaitStep wait => wait.Source?.Inside(AccessPath.Any, null),
                CallStep call when !Freshness.MakesNewObject(call, graph) => call.Subject?.Place.Inside(AccessPath.Any, null) ?? outside,
                CallStep { IsConstruction: true } call =>
                    call.Inputs.Find(static input => input.Parameter?.Name == "parent")?.Place.Inside(AccessPath.Any, null),
                _ => null,
            };
            if (origin is not null)
            {
                yield return origin;
            }
        }
    }

    // A control belongs to its parent.
    private List<Place> ParentsOf(Slot control)
    {
        if (!parents.TryGetValue(control, out var found))
        {
            parents[control] = found = [];
            foreach (var position in control.Mentions)
            {
                if (graph.Steps[position] is MoveStep { Target: { Path.Length: 1 } child, Source: { } parent }
                    && child.Root == control && child.Path[0] is ISymbol { Name: "Parent" })
                {
                    found.Add(parent.Inside(AccessPath.Any, null));
                }
            }
        }

        return found;
    }

    private List<Place> Recipients(Place place, Step before)
    {
        var recipients = new List<Place>();
        foreach (var handover in place.Root.Handovers.TakeWhile(step => step.Position < before.Position && budget.Spend(1)))
        {
            var probe = new Change(State.Empty);
            probe.Add(place, Shape.Of(Role.Delegate));
            isProbing = true;
            apply(handover, probe);
            isProbing = false;

            // What a collection operator takes out of the object is a copy, made before the store.
            var isCopy = handover is CallStep call && call.Inputs.Exists(input =>
                input.Place.Root == place.Root && input.Parameter?.OriginalDefinition.Type.IsLazySequence() == true);
            if (!isCopy)
            {
                recipients.AddRange(probe.Holds.Where(static hold => !hold.Shape.IsDirect || hold.Shape.Role == Role.Delegate)
                    .Select(static hold => new Place(hold.Slot, hold.Shape.IsDirect ? AccessPath.Anywhere : hold.Shape.Path, null)));
            }

            if ((probe.Status & Status.Escaped) != 0)
            {
                recipients.Add(new Place(graph.Slots.Of(Port.Outside), AccessPath.Anywhere, null));
            }
        }

        return recipients;
    }
}
