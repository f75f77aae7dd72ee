namespace ClosureCapture.Analyzers.Graph;

/// <summary>A call, or the creation of a delegate that will make the call.</summary>
internal sealed class CallStep(object? origin, IMethodSymbol method, List<Input> inputs, Place? result) : Step(origin)
{
    public IMethodSymbol Method => method;

    public List<Input> Inputs => inputs;

    /// <summary>What the call returns or constructs, or the delegate.</summary>
    public Place? Result => result;

    /// <summary>By parameter: the argument's value if it is a constant, as an <see cref="Argument"/> counts it.</summary>
    public IReadOnlyList<int?> Constants { get; init; } = [];

    public bool IsDeferred { get; init; }

    public bool IsVirtual { get; init; }

    public bool IsConstruction { get; init; }

    public bool IsResultDropped { get; init; }

    /// <summary>It is a wait that is expected to run out before the work is done.</summary>
    public bool MayTimeOut { get; init; }

    /// <summary>The lambda behind the delegate that is invoked, where there can be only one.</summary>
    public IMethodSymbol? NamedLambda { get; init; }

    /// <summary>The object called, which for an extension method is the first argument.</summary>
    public Input? Subject => InputAt(method.IsExtensionMethod ? Port.Parameter(0) : Port.Receiver);

    public Input? InputAt(Port port) => inputs.Find(input => input.Port == port);
}
