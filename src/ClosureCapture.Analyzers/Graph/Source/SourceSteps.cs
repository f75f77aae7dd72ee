namespace ClosureCapture.Analyzers.Graph.Source;

/// <summary>A function's steps, and the way from an operation to the step that completes it.</summary>
internal sealed class SourceSteps
{
    private readonly Dictionary<SyntaxNode, Step> bySyntax = [];

    public StepList List { get; } = new();

    public int Count => List.Count;

    /// <param name="operation">Of the original tree, which shares only its syntax with the control-flow graph.</param>
    public Step? Of(IOperation operation) => bySyntax.TryGetValue(operation.Syntax, out var step) ? step : null;

    public void Add(Step step)
    {
        List.Add(step);

        // The compiler's own calls, such as GetEnumerator, borrow the syntax of their operand.
        if (step.Operation is { IsImplicit: false } or { Kind: OperationKind.SimpleAssignment })
        {
            bySyntax[step.Operation.Syntax] = step;
        }
    }

    /// <summary>Adds a step that only helps to carry out its operation.</summary>
    public void AddAuxiliary(Step step) => List.Add(step);
}

internal static class StepOrigins
{
    extension(Step step)
    {
        /// <summary>For a step of a <see cref="SourceGraph"/>.</summary>
        public IOperation Operation => (IOperation)step.Origin!;
    }
}
