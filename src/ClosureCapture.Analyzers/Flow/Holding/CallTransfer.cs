using ClosureCapture.Analyzers.Calls;
using ClosureCapture.Analyzers.Flow.Graph;

namespace ClosureCapture.Analyzers.Flow.Holding;

/// <summary>Applies the summaries of a call to the caller's state.</summary>
internal sealed class CallTransfer(FunctionGraph graph, ISummaries summaries, Heap heap)
{
    public void Apply(CallStep call, Change change)
    {
        // Every input is read before any summary changes the state.
        var effects = new List<InputEffect>();
        foreach (var input in call.Inputs)
        {
            foreach (var shape in input.Parameter?.RefKind == RefKind.Out ? [] : change.Read(input.Place))
            {
                effects.Add(new InputEffect(input, shape, summaries.Of(call, input, shape)));
            }
        }

        foreach (var input in call.Inputs)
        {
            if (input.Parameter?.RefKind == RefKind.Out && input.Place.Path.IsExact)
            {
                change.Clear(input.Place);
            }
            else if (input.Parameter?.RefKind == RefKind.Ref)
            {
                change.Remove(hold => hold.Slot == input.Place.Root && hold.Shape.IsFlag);
            }
        }

        foreach (var (input, shape, summary) in effects)
        {
            var isUnchecked = summary.Has(Status.Unchecked);
            if (isUnchecked && !shape.CanRun)
            {
                // The call may wait for the handle or the signal.
                change.Forget();
            }

            if (call.IsDeferred && !isUnchecked)
            {
                Wrap(call, shape, summary, change);
                continue;
            }

            if (isUnchecked || summary.Has(Outcome.Releases))
            {
                heap.Release(input.Place, shape, call, change);
            }

            var isInSight = input.Place.Type.IsCollection() || (graph.IsDeclaredHere(call.Method) && input.Place.Path.IsExact);
            change.PiledUp |= summary.Has(Outcome.PilesUp) && (!isInSight || heap.HasUnseenReaders(input.Place.Root, change));
            Apply(call, call.IsDeferred ? Summary.Unchecked : summary, change);
        }

        foreach (var (_, shape, summary) in effects)
        {
            if (summary.Has(Outcome.Ends) && !(call.IsDeferred && shape.Role == Role.Signal))
            {
                change.End(shape.Role);
            }
        }
    }

    /// <summary>Applies what the summary says of the closure, leaving aside what it says of the input.</summary>
    public void Apply(CallStep call, Summary summary, Change change)
    {
        if (summary.Has(Outcome.IsGuess))
        {
            change.GuessRun();
        }
        else if (summary.Has(Outcome.Runs | Outcome.Launches))
        {
            change.Run();
        }

        if (summary.Has(Outcome.Launches))
        {
            change.Launch();
        }

        if (summary.Status == Status.InDoubt && change.Has(static hold => hold.Shape.Role == Role.Handle) && !summary.Has(Outcome.Runs))
        {
            // An unknown method that is given the task may well wait for it.
            change.Status &= ~Status.Active;
        }

        if (summary.Status != Status.None)
        {
            change.Loosen(summary.Status);
        }

        foreach (var (port, shape) in summary.Holds)
        {
            Deliver(call, port, shape, change);
        }
    }

    private static void Wrap(CallStep creation, Shape shape, Summary summary, Change change)
    {
        var reachesClosure = summary.Has(Outcome.Runs | Outcome.Launches) || summary.Keeps || summary.Holds.Any(static hold => hold.Shape.CanRun);
        if (shape.CanRun && reachesClosure && creation.Result is { } wrapper)
        {
            change.Add(wrapper, summary.AsDelegate());
        }
        else if (!shape.CanRun && shape.Role != Role.Signal && summary.Holds.Any(static hold => hold.Port == Port.Result))
        {
            // A lambda that returns or awaits the task is taken to be run and awaited, as by Assert.ThrowsAsync(() => task).
            change.End(shape.Role);
        }
    }

    private void Deliver(CallStep call, Port port, Shape shape, Change change)
    {
        var place = port.Kind switch
        {
            PortKind.Result => call.Result,
            PortKind.Receiver when call.IsConstruction => call.Result,
            PortKind.Static or PortKind.Outside => new Place(graph.Slots.Of(port), null),
            PortKind.Captured when port.Variable is { } variable => new Place(graph.Slots.Of(variable), null),
            _ => call.InputAt(port)?.Place,
        };
        if (place is null)
        {
            return;
        }

        if (place == call.Result)
        {
            change.Add(place, shape);
            change.Keep(shape.CanRun ? Keeping.Deferred : Keeping.None);
        }
        else if (!shape.IsDirect || port.Kind == PortKind.Captured || shape.Role is Role.Signal or Role.Registration
            || call.InputAt(port)?.Parameter?.RefKind is RefKind.Ref or RefKind.Out)
        {
            heap.Store(place with { Path = place.Path.Concat(shape.Path) }, shape.Direct, call, change);
        }
    }

    private sealed record InputEffect(Input Input, Shape Shape, Summary Summary);
}
