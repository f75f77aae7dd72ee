using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Graph.Source;

/// <summary>Lists a tree's operations by when they complete, children first. The stack is our own because expressions can be very deep.</summary>
internal sealed class EvaluationOrder : OperationWalker
{
    private readonly Stack<IOperation> pending = new();
    private readonly List<IOperation> found = [];

    /// <returns>A list that the next call reuses.</returns>
    public List<IOperation> LastToFirst(IOperation root)
    {
        found.Clear();
        pending.Push(root);
        while (pending.Count > 0)
        {
            var operation = pending.Pop();
            found.Add(operation);
            if (operation.Kind != OperationKind.NameOf)
            {
                DefaultVisit(operation);
            }
        }

        return found;
    }

    public override void Visit(IOperation? operation) => pending.Push(operation!);
}
