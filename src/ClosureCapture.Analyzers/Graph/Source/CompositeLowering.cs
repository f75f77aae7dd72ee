using ClosureCapture.Analyzers.Captures;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Graph.Source;

/// <summary>Lowers values that are made of others: arrays, tuples, collections and combined delegates.</summary>
internal sealed class CompositeLowering(SourceSlots slots, SourceSteps steps, Values values)
{
    public Place? CreateArray(IArrayCreationOperation array) =>
        values[array.Initializer] is { } elements ? elements with { Type = array.Type } : values.NewTemporary(array.Type);

    public Place Combine(IBinaryOperation binary) =>
        binary.OperatorKind == BinaryOperatorKind.Add ? Gather(binary, binary.Children) : Without(binary, binary.LeftOperand, binary.RightOperand);

    /// <summary>A delegate less one of its handlers.</summary>
    public Place Without(IOperation removal, IOperation handlers, IOperation handler)
    {
        var rest = slots.NewTemporary(removal.Type);
        steps.AddAuxiliary(new AssignStep(removal, rest, values[handlers]));
        steps.AddAuxiliary(new RemoveStep(removal, rest, values[handler] ?? slots.NewTemporary(null)));
        return rest;
    }

    public Place Gather(IOperation collection, IEnumerable<IOperation> elements)
    {
        var result = slots.NewTemporary(collection.Type);
        foreach (var element in elements)
        {
            if (values[element] is { } source)
            {
                steps.AddAuxiliary(element.Kind == NewerOperations.Spread
                    ? new SpreadStep(element, source, result)
                    : new AssignStep(collection, result.Inside(AccessPath.Any, element.Type), source));
            }
        }

        return result;
    }
}
