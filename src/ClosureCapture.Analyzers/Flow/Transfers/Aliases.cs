using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Graph;

namespace ClosureCapture.Analyzers.Flow.Transfers;

/// <summary>Another name for a place, and how sure it is.</summary>
internal sealed record Alias(Place Place, Certainty Certainty = Certainty.Known);

/// <summary>
/// The search starts where the closure is made, so it has not seen who else refers to an object.
/// This finds the places that the object came from, or was handed to, before.
/// </summary>
/// <param name="apply">Runs a step, to learn where it put a value.</param>
internal sealed class Aliases(FunctionGraph graph, ICallees callees, Action<Step, Transition> apply, Budget budget)
{
    private readonly Dictionary<(Place Place, Step Step, Delegate Find), List<Alias>> byStep = [];
    private readonly Dictionary<Slot, List<Step>> links = [];
    private bool isProbing;

    /// <summary>What a callee's port is to its caller.</summary>
    public static Place? PlaceOf(Port port, CallStep call, FunctionGraph graph) => port.Kind switch
    {
        PortKind.Result => call.Result,
        PortKind.Receiver when call.IsConstruction => call.Result,
        PortKind.Static or PortKind.Outside => new Place(graph.Slots.Of(port), null),
        PortKind.Captured when port.Variable is { } variable => call.InputAt(port)?.Place ?? new Place(graph.Slots.Of(variable), null),
        _ => call.InputAt(port)?.Place,
    };

    /// <param name="position">Only the steps before it count.</param>
    /// <param name="includesCaller">Whether to say where a port has been handed to, which matters only to the function's caller.</param>
    public List<Alias> Of(Place target, int position, bool includesCaller = false)
    {
        var aliases = new List<Alias>();
        if (target.Path.IsEmpty || isProbing)
        {
            return aliases;
        }

        var seen = new HashSet<Slot> { target.Root };
        var pending = new Queue<Alias>([new Alias(target)]);
        while (pending.Count > 0)
        {
            var (place, certainty) = pending.Dequeue();
            var isOwn = place.Root.Port is null || (includesCaller && place.Root == target.Root);
            var found = LinksOf(place.Root).TakeWhile(step => step.Position < position).SelectMany(step => step is CallStep ? Recall(place, step, Parts) : Parts(place, step))
                .Concat(isOwn ? place.Root.Definitions.SelectMany(step => Recall(place, step, Origins)) : [])
                .Concat(isOwn ? place.Root.Handovers.TakeWhile(step => step.Position < position).SelectMany(step => Recall(place, step, Recipients)) : []);
            foreach (var alias in found.Where(alias => seen.Add(alias.Place.Root)))
            {
                aliases.Add(alias with { Certainty = alias.Certainty.AtMost(certainty) });
                pending.Enqueue(aliases[aliases.Count - 1]);
            }
        }

        // A temporary only leads on to other names.
        return aliases.FindAll(static alias => !alias.Place.Root.IsTemporary);
    }

    private List<Alias> Recall(Place place, Step step, Func<Place, Step, IEnumerable<Alias>> find)
    {
        if (!byStep.TryGetValue((place, step, find), out var found))
        {
            byStep[(place, step, find)] = found = budget.Spend(1) ? [.. find(place, step)] : [];
        }

        return found;
    }

    /// <summary>Where the object came from.</summary>
    private IEnumerable<Alias> Origins(Place place, Step definition) => definition switch
    {
        // A clone has fields of its own, but what they refer to is shared.
        AssignStep { Source: { } source } copy when !copy.IsClone || place.Path.Length > 1 => [new Alias(source.Inside(place.Path))],
        AwaitStep { Source: { } task } => [new Alias(task.Inside(AccessPath.Any, null))],
        CallStep { IsDeferred: false } call => AliasesAfter(call, call.Inputs.Find(input => input.Place.Root == place.Root)?.Port ?? Port.Result, place.Path),
        _ => [],
    };

    /// <summary>Where a part of the object came from, or the owner that it was given.</summary>
    private IEnumerable<Alias> Parts(Place place, Step link) => link switch
    {
        AssignStep { Target.Path: { Length: 1 } path, Source: { } owner } when path[0] is Field member && callees.Traits.RefersToOwner(member) =>
            [new Alias(owner.Inside(AccessPath.Any, null))],
        AssignStep { Target.Path: var path, Source: { } part } when path.Length < place.Path.Length && place.Path.StartsWith(path) =>
            [new Alias(part.Inside(place.Path.Skip(path.Length)))],
        CallStep call when place.Path is { Length: > 1 } path && path[0] is Field => AliasesAfter(call, Port.Receiver, path),
        _ => [],
    };

    /// <summary>Where the object was put.</summary>
    private IEnumerable<Alias> Recipients(Place place, Step handover)
    {
        if (TakesCopy(handover, place.Root))
        {
            return [];
        }

        var probe = new Transition(State.Empty);
        probe.Add(place, Shape.Of(Role.Delegate));
        isProbing = true;
        apply(handover, probe);
        isProbing = false;

        var holders = probe.Holds.Where(static hold => !hold.Shape.IsDirect || hold.Shape.Role == Role.Delegate)
            .Select(static hold => new Alias(new Place(hold.Slot, hold.Shape.IsDirect ? AccessPath.Anywhere : hold.Shape.Path, null), hold.Shape.Certainty));
        var outside = new Alias(new Place(graph.Slots.Of(Port.Outside), AccessPath.Anywhere, null), probe.Escape.Kept);
        return outside.Certainty is Certainty.None or Certainty.Unchecked ? holders : holders.Append(outside);
    }

    // A clone, a delegate that is read out of the object, and what a collection operator takes from it all miss a later store.
    private static bool TakesCopy(Step handover, Slot owner) => handover switch
    {
        AssignStep copy => copy.IsClone || (copy.Source is { Path.IsEmpty: false } part && part.Type.IsInvocable()),
        CallStep call => (call.Method.MethodKind == MethodKind.PropertyGet && !call.IsDeferred && call.Method.ReturnType.IsInvocable())
            || call.Inputs.Exists(input => input.Place.Root == owner && input.Parameter?.OriginalDefinition.Type.IsLazySequence() == true),
        _ => false,
    };

    private IEnumerable<Alias> AliasesAfter(CallStep call, Port port, AccessPath path) =>
        from hold in callees.AliasesAfter(call, port, path).Holds
        let place = PlaceOf(hold.Port, call, graph)
        where place is not null
        select new Alias(place.Inside(hold.Shape.Path), hold.Shape.Certainty);

    /// <summary>The steps that may make another object a part of this one.</summary>
    private List<Step> LinksOf(Slot owner) => links.TryGetValue(owner, out var found)
        ? found
        : links[owner] = [.. owner.Mentions.Select(position => graph.Steps[position]).Where(step => Links(step, owner))];

    // Asking this of every call on "this" would read the whole class.
    private static bool Links(Step step, Slot owner) => step switch
    {
        AssignStep { Target: { Path: { IsEmpty: false, IsExact: true } } target, Source: { } source } => target.Root == owner && target.Path[0] is Field && IsObject(source),
        CallStep { IsDeferred: false } call => call.InputAt(Port.Receiver)?.Place is { Path.IsEmpty: true } receiver && receiver.Root == owner
            && (owner.Port is null || call.Method.MethodKind == MethodKind.Constructor)
            && call.Inputs.Exists(static input => input.Parameter is not null && IsObject(input.Place)),
        _ => false,
    };

    private static bool IsObject(Place value) => !value.Type.IsInvocable() && value.Type.CanContainClosure();
}
