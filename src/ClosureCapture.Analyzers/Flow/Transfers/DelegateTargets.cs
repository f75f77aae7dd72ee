using ClosureCapture.Analyzers.Graph;

namespace ClosureCapture.Analyzers.Flow.Transfers;

/// <summary>
/// To a function that is given a delegate, the delegate is an object with a field for its receiver and for each variable that it captures.
/// The function that made it knows what those are.
/// </summary>
internal static class DelegateTargets
{
    public static Field FieldFor(Port port) => new(port.Variable?.Name ?? "this", null);

    public static Place Resolve(Place place) =>
        place.Path is { IsEmpty: false } path && path[0] is Field { Owner: null } part
        && (place with { Path = AccessPath.Empty }).Original.Definition is CallStep { IsDeferred: true } creation
        && creation.Inputs.Find(input => input.Port != Port.Static && FieldFor(input.Port).Equals(part)) is { } target
            ? target.Place.Inside(path.Skip(1))
            : place;
}
