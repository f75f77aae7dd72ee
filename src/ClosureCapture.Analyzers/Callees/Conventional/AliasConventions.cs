using ClosureCapture.Analyzers.Callees.Catalogued;
using ClosureCapture.Analyzers.Callees.Effects;
using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Graph;

namespace ClosureCapture.Analyzers.Callees.Conventional;

/// <summary>Whether a call with no body to read makes an object, or hands out one that others refer to.</summary>
internal static class AliasConventions
{
    private static readonly Shape Somewhere = Shape.Of(Role.Delegate).Contained;

    public static bool NamesOwner(string name) => name is "Parent" or "parent";

    public static Summary Of(CallStep call, Port port)
    {
        if (port == Port.Receiver)
        {
            return Summary.Nothing;
        }

        var owners = call.Inputs.FindAll(input => input.Parameter is { } parameter
            && ((Catalogue.Find(call.Method, parameter) & (Effect.Returns | Effect.Wraps)) > 0 || (call.IsConstruction && NamesOwner(parameter.Name))));
        var aliases = owners.Aggregate(Summary.Nothing, static (sum, owner) => sum.With(owner.Port, Somewhere));
        return call.Method.Has(Trait.Published) ? aliases.With(Port.Outside, Somewhere)
            : MakesNewObject(call) || (call.Subject is null && owners.Count > 0) ? aliases
            : aliases.With(call.Subject?.Port ?? Port.Outside, Somewhere);
    }

    private static bool MakesNewObject(CallStep call) => call.IsConstruction || (call.Subject is { } subject
        ? call.Method.Name.StartsWith("To", StringComparison.Ordinal) && Catalogue.Find(call.Method, subject.Parameter) is Effect.Runs or Effect.Defers
        : Verbs.Creating.Start(call.Method) || call.Method.Has(Trait.Fresh));
}
