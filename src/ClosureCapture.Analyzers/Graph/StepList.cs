namespace ClosureCapture.Analyzers.Graph;

/// <summary>A function's steps in block order, indexed so that a search can skip those that do not concern it.</summary>
internal sealed class StepList
{
    private readonly List<Step> steps = [];

    public int Count => steps.Count;

    public List<int> Conditions { get; } = [];

    public List<int> Awaits { get; } = [];

    public List<CallStep> Calls { get; } = [];

    public List<PollStep> Polls { get; } = [];

    public bool HasThreshold { get; private set; }

    public Step this[int position] => steps[position];

    public void Add(Step step)
    {
        step.Position = steps.Count;
        steps.Add(step);
        switch (step)
        {
            case AssignStep assignment:
                Define(assignment.Target, step);
                HandOver(assignment.Source, step);
                break;
            case ConditionStep update:
                Conditions.Add(step.Position);
                Mention(update.WhenTrue, step);
                Define(new Place(update.Condition, null), step);
                break;
            case RemoveStep remove:
                Mention(remove.Target.Root, step);
                Mention(remove.Handler?.Root, step);
                break;
            case AwaitStep wait:
                Awaits.Add(step.Position);
                Mention(wait.Source?.Root, step);
                Define(wait.Result, step);
                break;
            case OpaqueStep opaque:
                Mention(opaque.Value.Root, step);
                break;
            case InspectStep inspection:
                Mention(inspection.Node.Root, step);
                break;
            case PollStep poll:
                Polls.Add(poll);
                Mention(poll.Variable.Root, step);
                break;
            case BranchStep branch:
                HasThreshold |= branch.IsThreshold;
                Mention(branch.WhenTrue, step);
                break;
            case SpreadStep spread:
                Mention(spread.Source.Root, step);
                break;
            case CallStep call:
                AddCall(call);
                break;
        }
    }

    private void AddCall(CallStep call)
    {
        Calls.Add(call);
        Define(call.Result, call);
        foreach (var input in call.Inputs)
        {
            if (input.Parameter?.RefKind == RefKind.Out)
            {
                Define(input.Place, call);
            }
            else if (input.Port == Port.Static || (input.Port == Port.Receiver && !call.IsDeferred && !GetsView(call)))
            {
                Mention(input.Place.Root, call);
            }
            else
            {
                HandOver(input.Place, call);
            }
        }
    }

    // channel.Reader goes on showing what its owner holds, and the scope from model.Batch() acts on its owner when it ends.
    private static bool GetsView(CallStep call) => call.Method.MethodKind == MethodKind.PropertyGet
        ? call.Method.ContainingType.BuildsOnBaseLibrary() && call.Result?.Type is INamedTypeSymbol { Arity: > 0 } or { ContainingType.Arity: > 0 }
        : call.Result?.Type is { } result && result.IsDisposable() && !result.IsAwaitable() && !result.IsCollection();

    private static void Mention(Guard? guard, Step step)
    {
        Mention(guard?.Test?.Subject.Root, step);
        Mention(guard?.Fact?.Condition, step);
    }

    private static void Mention(Slot? slot, Step step)
    {
        if (slot?.Mentions is { } mentions && (mentions.Count == 0 || mentions[mentions.Count - 1] != step.Position))
        {
            mentions.Add(step.Position);
        }
    }

    private static void Define(Place? place, Step step)
    {
        Mention(place?.Root, step);
        if (place is { Path.IsEmpty: true })
        {
            place.Root.Definitions.Add(step);
        }
    }

    private static void HandOver(Place? place, Step step)
    {
        Mention(place?.Root, step);
        place?.Root.Handovers.Add(step);
    }
}
