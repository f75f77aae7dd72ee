using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Graph;

namespace ClosureCapture.Analyzers.Flow.Transfers;

/// <summary>Applies the summaries of a call to the caller's state.</summary>
internal sealed class CallTransfer(FunctionGraph graph, ICallees callees, Heap heap)
{
    // The searches of one function pass the same calls again and again.
    private readonly Dictionary<(CallStep Call, Port Port, Shape Shape), Summary> answers = [];

    /// <summary>A method group makes a new delegate each time, which is equal to the earlier ones.</summary>
    public static bool IsMethodGroup(Place value) =>
        value.Original.Definition is CallStep { IsDeferred: true } creation && !creation.Method.IsLambda();

    /// <summary>A wrapper that is made on the spot equals no earlier delegate, so removing it removes nothing.</summary>
    public bool IsNewDelegate(Place? value) => value is { Root.IsTemporary: true, Definition: CallStep maker } && value.Type.IsInvocable() && maker switch
    {
        { IsDeferred: true } when maker.Method.IsLambda() => true,
        { IsDeferred: true } => maker.InputAt(Port.Receiver)?.Place is { Root.IsTemporary: true, Definition: CallStep { IsConstruction: true } },
        _ => maker.Inputs.Exists(input => input.Parameter is not null && input.Place.Type.IsInvocable()
            && Ask(maker, input, Shape.Of(Role.Delegate)) is { Keeps: false } summary && summary.Has(Outcome.Wraps)),
    };

    public void Apply(CallStep call, Transition transition)
    {
        // Every input is read before any summary changes the state.
        var effects = call.Inputs.Where(static input => input.Parameter?.RefKind != RefKind.Out)
            .SelectMany(input => transition.Read(input.Place).Select(shape => (Input: input, Shape: shape, Summary: Ask(call, input, shape)))).ToList();
        foreach (var input in call.Inputs.Where(static input => input.Parameter?.RefKind == RefKind.Out && input.Place.Path.IsExact))
        {
            transition.Clear(input.Place);
        }

        var mayNameClosure = effects.Count > 1 || call.Inputs.Exists(static input => IsMethodGroup(input.Place));
        foreach (var (input, shape, summary) in effects)
        {
            if (summary.IsUnchecked && !shape.CanRun)
            {
                // The call may wait for the handle or the signal.
                transition.Forget();
            }

            if (call.IsDeferred && !summary.IsUnchecked)
            {
                Wrap(call, shape, summary, transition);
                continue;
            }

            if (summary.IsUnchecked || ((summary.Has(Outcome.Releases) || (summary.Has(Outcome.Unsubscribes) && mayNameClosure)) && !RemovesNewDelegate(call)))
            {
                heap.Release(input.Place.Inside(shape.Path), call, transition);
            }

            transition.Unsubscribed |= summary.Has(Outcome.Unsubscribes);
            if (summary.Has(Outcome.PilesUp) && (!IsInSight(call, input) || heap.HasUnseenReaders(input.Place.Root, transition)))
            {
                transition.PileUp(shape.Certainty);
            }

            Apply(call, call.IsDeferred ? Summary.Unchecked : summary, transition);
        }

        foreach (var (_, shape, summary) in effects)
        {
            if (summary.Has(Outcome.Ends) && !(call.IsDeferred && shape.Role == Role.Signal))
            {
                transition.End(shape.Role);
            }
        }
    }

    /// <summary>Applies what the summary says of the closure, leaving aside what it says of the input.</summary>
    public void Apply(CallStep call, Summary summary, Transition transition)
    {
        if (summary.Has(Outcome.Compares))
        {
            transition.Compare();
        }

        transition.IsRepeated |= summary.Has(Outcome.Repeats);
        transition.IsWrapped |= summary.Has(Outcome.Wraps);
        transition.Run(summary.Has(Outcome.Launches) ? Certainty.Known : summary.Runs);
        if (summary.Has(Outcome.Launches))
        {
            transition.Launch();
        }

        // An unknown method that is given the task may well wait for it.
        if (summary is { Runs: Certainty.None } && summary.Escape == Escape.MayBeKept && transition.Has(static hold => hold.Shape.Role == Role.Handle))
        {
            transition.Escape = transition.Escape.WithoutActivity;
        }

        transition.LetEscape(summary.Escape);
        foreach (var (port, shape) in summary.Holds)
        {
            Deliver(call, port, shape, transition);
        }

        transition.Answer = summary.Outlives > (transition.Answer?.Outlives ?? Certainty.None) ? summary : transition.Answer;
    }

    public Summary Ask(CallStep call, Input input, Shape shape)
    {
        if (!answers.TryGetValue((call, input.Port, shape), out var summary))
        {
            summary = shape.Role == Role.Success ? Summary.Nothing : callees.Summarize(call, input, shape);
            answers[(call, input.Port, shape)] = summary = summary.AtMost(shape.Certainty);
        }

        return summary;
    }

    private bool RemovesNewDelegate(CallStep call) => call.Inputs.Exists(input =>
        input.Parameter is not null && IsNewDelegate(input.Place) && Ask(call, input, Shape.Of(Role.Delegate)) is { Runs: Certainty.None, Keeps: false } summary
        && summary.Has(Outcome.Compares));

    // Another assembly's object may be driven by code that this function never calls.
    private bool IsInSight(CallStep call, Input input) => input.Place.Type.IsCollection() || (graph.IsInSameAssembly(call.Method) && input.Place.Path.IsExact);

    private static void Wrap(CallStep creation, Shape shape, Summary summary, Transition transition)
    {
        transition.IsRepeated |= summary.Has(Outcome.Repeats);
        var reach = summary.Has(Outcome.Launches) || summary.Holds.Any(static hold => !hold.Shape.CanRun) ? shape.Certainty : summary.Runs.AtLeast(summary.Outlives);
        if (shape.CanRun && reach != Certainty.None && creation.Result is { } wrapper)
        {
            transition.IsWrapped |= creation.Method.IsLambda();
            transition.Add(wrapper, summary.AsDelegate().AtMost(reach == Certainty.Presumed ? shape.Certainty : reach));
        }
        else if (!shape.CanRun && shape.Role != Role.Signal && summary.Holds.Any(static hold => hold.Port == Port.Result) && !IsForgotten(creation))
        {
            // A lambda that returns or awaits the task is taken to be run and awaited, as by Assert.ThrowsAsync(() => task).
            transition.End(shape.Role);
        }
    }

    // The lambda is started, and its own task is dropped.
    private static bool IsForgotten(CallStep creation) =>
        creation.Result?.Root.Handovers.FirstOrDefault() is CallStep { Result: { } task } start && task.Type.IsAwaitable()
        && (start.IsResultDropped || task.Root.Handovers.Exists(static step => step is AssignStep { Target: null }));

    private void Deliver(CallStep call, Port port, Shape shape, Transition transition)
    {
        if (Aliases.PlaceOf(port, call, graph) is not { } place)
        {
            return;
        }

        if (place == call.Result)
        {
            transition.Add(place, shape);
            transition.Retain(shape.CanRun ? Retention.Deferred : Retention.None);
        }
        else if (!shape.IsDirect || port.Kind == PortKind.Captured || shape.Role is Role.Signal or Role.Registration
            || call.InputAt(port)?.Parameter?.RefKind is RefKind.Ref or RefKind.Out)
        {
            heap.Store(place.Inside(shape.Path), shape.Direct, call, transition);
        }
    }
}
