using ClosureCapture.Analyzers.Captures;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Graph.Source;

/// <summary>
/// After <c>items[i] = x;</c> the rest of that block reads <c>x</c> from <c>items[i]</c>, not just any element.
/// So it does from <c>items[^1]</c> after <c>items.Add(x);</c>.
/// </summary>
internal sealed class RecentElements(SourceSlots slots, SourceSteps steps, Values values)
{
    private readonly Dictionary<Place, Element> latest = [];
    private readonly Dictionary<ISymbol, int> lastWrites = new(SymbolEqualityComparer.Default);

    /// <returns>The place that now stands for the stored value.</returns>
    public Place? NoteStore(IOperation assignment, IOperation target, Place? value)
    {
        if (target.NamedVariable() is { } variable)
        {
            lastWrites[variable] = steps.Count;
        }

        return Parts(target) is ({ } owner, { } index) && values.Uncaptured(index).NamedVariable() is { } key
            ? Remember(assignment, owner, key, value)
            : value;
    }

    /// <summary>As <see cref="NoteStore"/>, for <c>Add(value)</c> and <c>Add(key, value)</c>.</summary>
    public void NoteCall(IInvocationOperation call)
    {
        if (call is not { TargetMethod.Name: "Add", Instance: { } owner, Arguments.Length: 1 or 2 })
        {
            return;
        }

        var value = call.Arguments.Last();
        var key = call.Arguments.Length == 2 ? values.Uncaptured(call.Arguments[0].Value).NamedVariable() : null;
        if (value.Value.Type.IsInvocable() && (key is not null || call.Arguments.Length == 1))
        {
            values[value] = Remember(call, owner, key, values[value]);
        }
    }

    public Place? Find(IOperation read)
    {
        var (owner, index) = Parts(read);
        if (index is null || values[owner] is not { } place
            || !latest.TryGetValue(place with { Type = null }, out var element) || !element.Scope.Span.Contains(read.Syntax.Span))
        {
            return null;
        }

        var variable = values.Uncaptured(index).NamedVariable();
        var isSameIndex = element.Key is null
            ? IsLast(index) || variable?.Locations.FirstOrDefault()?.SourceSpan.Start < element.Scope.SpanStart
            : element.Key.IsSameAs(variable);
        var isIndexUnchanged = variable is null || !lastWrites.TryGetValue(variable, out var written) || written < element.Position;
        return isSameIndex && isIndexUnchanged ? element.Value : null;
    }

    private Place? Remember(IOperation store, IOperation owner, ISymbol? key, Place? value)
    {
        if (value is null || values[owner] is not { Path.IsExact: true, Root.IsTemporary: false } place
            || store.Syntax.Parent is not ExpressionStatementSyntax { Parent: BlockSyntax scope })
        {
            return value;
        }

        var element = new Place(slots.Table.NewLocal(), value.Type);
        steps.AddAuxiliary(new AssignStep(store, element, value));
        latest[place with { Type = null }] = new Element(key, scope, steps.Count, element);
        return element;
    }

    private static bool IsLast(IOperation index) => index.WithoutConversions()
        is IUnaryOperation { OperatorKind: UnaryOperatorKind.Hat, Operand.ConstantValue.Value: 1 }
        or IBinaryOperation
        {
            OperatorKind: BinaryOperatorKind.Subtract,
            LeftOperand: IPropertyReferenceOperation { Property.Name: "Count" },
            RightOperand.ConstantValue.Value: 1,
        };

    private static (IOperation? Owner, IOperation? Index) Parts(IOperation element) => element switch
    {
        IArrayElementReferenceOperation { Indices.Length: 1 } array => (array.ArrayReference, array.Indices[0]),
        IPropertyReferenceOperation { Arguments.Length: 1 } indexer => (indexer.Instance, indexer.Arguments[0].Value),
        _ when element.IsImplicitIndexer() => (element.Children.First(), element.Children.Last()),
        _ => (null, null),
    };

    /// <param name="Key">The index variable; null for an element that was appended.</param>
    private sealed record Element(ISymbol? Key, SyntaxNode Scope, int Position, Place Value);
}
