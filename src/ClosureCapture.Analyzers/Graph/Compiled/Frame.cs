namespace ClosureCapture.Analyzers.Graph.Compiled;

/// <summary>The evaluation stack and the steps of the block that is being lowered.</summary>
internal sealed class Frame(SlotTable slots)
{
    public SlotTable Slots => slots;

    public List<StackValue> Stack { get; set; } = [];

    public List<Step> Steps { get; set; } = [];

    /// <summary>The block has made a call from which control does not come back.</summary>
    public bool HasThrown { get; set; }

    public void Push(StackValue value) => Stack.Add(value);

    public StackValue Pop() => Pop(1)[0];

    /// <returns>In the order in which they were pushed.</returns>
    public List<StackValue> Pop(int count)
    {
        var values = Stack.GetRange(Stack.Count - count, count);
        Stack.RemoveRange(Stack.Count - count, count);
        return values;
    }

    public StackValue NewTemporary(ITypeSymbol? type) => StackValue.At(slots.NewTemporary(type), type);

    /// <summary>The outcome of a test, with a condition through which a caller can decide it.</summary>
    public StackValue Deciding(StackValue outcome, Argument? test) => test is null || outcome.Truth?.Fact is not null
        ? outcome
        : outcome with { Guard = new Guard(outcome.Truth?.Test, new Fact(slots.NewCondition(test), true)), Argument = null };

    /// <summary>Copies the value into a slot of its own.</summary>
    public StackValue Keep(StackValue value)
    {
        var copy = new Place(slots.NewLocal(), value.Place?.Type);
        Steps.Add(new AssignStep(null, copy, value.Place));
        return value with { Place = copy };
    }

    /// <summary>An entry names the place that it was read from, so it needs a copy before that place changes.</summary>
    public void Spill(Predicate<Place> mayChange)
    {
        for (var index = 0; index < Stack.Count; index++)
        {
            Stack[index] = Stack[index] is { IsAddress: false, Place: { } place } && mayChange(place) ? Keep(Stack[index]) : Stack[index];
        }
    }
}
