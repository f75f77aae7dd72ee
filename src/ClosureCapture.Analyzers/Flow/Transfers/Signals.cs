using ClosureCapture.Analyzers.Graph;

namespace ClosureCapture.Analyzers.Flow.Transfers;

internal sealed record SignalUse(Place Place, int Position);

/// <summary>Finds the things that a function can wait on: known signals, objects built around one, and variables that it polls.</summary>
internal sealed class Signals(FunctionGraph graph, IMemberTraits traits)
{
    private readonly Dictionary<Slot, List<Place>> byOwner = [];

    public List<SignalUse> Uses => field ??= [.. graph.Steps.Calls.Concat<Step>(graph.Steps.Polls).SelectMany(UsesBy)];

    /// <summary>Looking at types is slow, so a question about one slot looks only at the steps that name it.</summary>
    public List<Place> In(Slot owner) => byOwner.TryGetValue(owner, out var places)
        ? places
        : byOwner[owner] = [.. owner.Mentions.SelectMany(position => UsesBy(graph.Steps[position])).Select(static use => use.Place).Where(place => place.Root == owner).Distinct()];

    private IEnumerable<SignalUse> UsesBy(Step step) => step switch
    {
        PollStep poll => [new SignalUse(poll.Variable, poll.Position)],
        CallStep { IsDeferred: false } call => call.Inputs
            .Where(input => input is { Port.Kind: PortKind.Receiver or PortKind.Parameter, Place.Root.IsTemporary: false } && IsSignal(input.Place, call))
            .Select(input => new SignalUse(input.Place, call.Position)),
        _ => [],
    };

    private bool IsSignal(Place place, CallStep call) => place.Type is { } type && !type.IsPlainData() && (type.HasPart(traits.IsSignal)
        ? !IsThrottle(place)
        : !(place.Root.Port == Port.Receiver && place.Path.IsEmpty) && !type.IsAwaitable() && !type.IsCollection() && !type.IsInvocable() && type.Name != nameof(Thread)
            && (traits.Has(call.Method, Trait.Waits) || (traits.MayHaveBody(call.Method) && traits.WrapsSignal(type))));

    // A semaphore that starts with room for several lets the next one in while the last is still at work.
    private static bool IsThrottle(Place semaphore) =>
        semaphore.Original.Definition is CallStep { IsConstruction: true, Method.ContainingType.Name: nameof(Semaphore) or nameof(SemaphoreSlim) } creation
        && creation.Constants.ElementAtOrDefault(0) is not (0 or 1);
}
