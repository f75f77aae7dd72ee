using ClosureCapture.Analyzers.Calls;
using ClosureCapture.Analyzers.Calls.Known;
using ClosureCapture.Analyzers.Captures;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Flow.Graph;

internal sealed record SignalUse(Place Place, int Position);

/// <summary>Finds the things that a function can wait on: known signals, objects built around one, and variables that it polls.</summary>
internal static class SignalUses
{
    public static List<SignalUse> In(StepList steps)
    {
        var uses = new List<SignalUse>();
        foreach (var call in steps.Calls)
        {
            AddUses(call, uses);
        }

        foreach (var poll in steps.Polls)
        {
            AddUses(poll, uses);
        }

        return uses;
    }

    /// <summary>Looking at types is slow, so a question about one slot looks only at the steps that name it.</summary>
    public static List<Place> PlacesIn(Slot owner, StepList steps)
    {
        var uses = new List<SignalUse>();
        foreach (var position in owner.Mentions)
        {
            AddUses(steps[position], uses);
        }

        return [.. uses.Select(static use => use.Place).Where(place => place.Root == owner).Distinct()];
    }

    /// <summary>A semaphore that starts with room for several lets the next one in while the last is still at work.</summary>
    public static bool MakesThrottle(IOperation? value) =>
        value?.WithoutConversions() is IObjectCreationOperation { Arguments.IsEmpty: false } creation
        && creation.Type?.Name is nameof(Semaphore) or nameof(SemaphoreSlim)
        && creation.Arguments[0].Value.ConstantValue.Value is not (0 or 1);

    private static void AddUses(Step step, List<SignalUse> uses)
    {
        if (step is PollStep poll)
        {
            uses.Add(new SignalUse(poll.Variable, poll.Position));
        }
        else if (step is CallStep { IsDeferred: false } call)
        {
            foreach (var input in call.Inputs)
            {
                if (input is { Port.Kind: PortKind.Receiver or PortKind.Parameter, Place.Root.IsTemporary: false } && IsSignal(input.Place, call))
                {
                    uses.Add(new SignalUse(input.Place, call.Position));
                }
            }
        }
    }

    private static bool IsSignal(Place place, CallStep call) => place.Type is { } type && !type.IsPlainData() && (type.HasPart(Catalogue.IsSignal)
        ? !IsThrottle(place)
        : !(place.Root.Port == Port.Receiver && place.Path.IsEmpty) && !type.IsAwaitable() && !type.IsCollection() && type.Name != nameof(Thread)
            && (Verbs.Waiting.Start(call.Method) || (call.InputAt(Port.Static) is not null && WrapsSignal(type))));

    private static bool WrapsSignal(ITypeSymbol type) =>
        type.GetMembers().Any(static member => member is IFieldSymbol { IsStatic: false } field && Catalogue.IsSignal(field.Type));

    private static bool IsThrottle(Place semaphore) => semaphore.Path.IsEmpty
        && semaphore.Root.Definitions.Exists(static definition => MakesThrottle((definition.Operation as IAssignmentOperation)?.Value));
}
