using ClosureCapture.Analyzers.Callees.Catalogued;
using ClosureCapture.Analyzers.Callees.Conventional;
using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Graph;

namespace ClosureCapture.Analyzers.Callees.Effects;

/// <summary>What a library call does with an object or a collection that holds the closure.</summary>
internal sealed class ContainerSummary(CallStep call, Input input, Shape shape, Effect effect) : EffectSummary(call, input, shape, effect)
{
    public Summary Build()
    {
        var summary = Placed(Summary.Nothing);

        // A collection of numbers can hold a closure only as the handler of an event, which any change may raise.
        var type = Input.Place.Type;
        var raisesEvents = type.Implements("INotifyCollectionChanged")
            && type is INamedTypeSymbol { Arity: 1 } observable && !observable.TypeArguments[0].HasPart(Types.IsInvocable);
        if (raisesEvents && Input.Parameter is null && Call.Method.ReturnsVoid)
        {
            return summary.Running();
        }

        var isCollection = type.IsCollection();
        if (Has(Effect.Copies))
        {
            summary = Stored(summary, Shape);
        }

        var handsOn = Has(Effect.Returns | Effect.Defers)
            || (Has(Effect.Runs | Effect.Starts) && (isCollection || Call.Method.Has(Trait.Converts)));
        if (handsOn && !(isCollection && IsProjection()))
        {
            summary = Extracted(summary, Shape);
        }

        var mayRun = Has(Effect.Unknown) || (Has(Effect.Runs | Effect.Starts) && !isCollection);
        return summary
            .Running(!mayRun ? Certainty.None : IsMeantToRun() ? Certainty.Guessed : Certainty.Presumed)
            .With(ChangeToContents())
            .Union(Has(Effect.Launches) ? Summary.Nothing.With(Escape.IsRunning).With(Input.Port, Shape.Of(Role.Registration)) : Summary.Nothing);
    }

    // A base class has too many jobs for a name to tell which of them is meant.
    private bool IsMeantToRun() =>
        Call.Method.Has(Trait.Triggers | Trait.Waits)
        && Input.Place is not { Root.Port.Kind: PortKind.Receiver, Path.IsEmpty: true };

    // Select and the like return what their lambda makes of each element, which CallbackSummary follows. One out of sight may wrap the element.
    // Lazy elements are another matter: enumerating such a result may run them.
    private bool IsProjection()
    {
        var method = Call.Method.OriginalDefinition;
        var source = Input.Parameter?.OriginalDefinition.Type ?? method.ContainingType;
        return Shape.Role == Role.Delegate
            && (CallbackSummary.SeesEveryCallback(Call) || !ResultType.HasPart(Types.IsInvocable))
            && source.HasPart(static part => part is ITypeParameterSymbol)
            && method.Parameters.Any(static parameter => parameter.Type.InvokeMethod()?.ReturnType.HasPart(IsOwnTypeParameter) == true)
            && !method.ReturnType.HasPart(result => result is ITypeParameterSymbol && source.HasPart(element => element.IsSameAs(result)));
    }

    private static bool IsOwnTypeParameter(ITypeSymbol type) => type is ITypeParameterSymbol { TypeParameterKind: TypeParameterKind.Method };

    private Outcome ChangeToContents()
    {
        if (Has(Effect.Releases))
        {
            return Outcome.Releases;
        }

        return Input == Call.Subject && StoresAnArgument() ? Outcome.PilesUp : Outcome.None;
    }

    private bool StoresAnArgument() => Call.Inputs.Exists(other =>
        other != Input && other.Parameter is { } parameter && !other.Place.Type.IsPlainData()
        && ((Catalogue.Find(Call.Method, parameter) ?? Conventions.Assume(Call.Method, parameter, ValueKind.Delegate).Effect)
            & (Effect.Stores | Effect.StoresNested | Effect.Copies)) != 0);
}
