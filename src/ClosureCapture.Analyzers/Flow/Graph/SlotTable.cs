using ClosureCapture.Analyzers.Captures;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Flow.Graph;

/// <summary>The slots of one function.</summary>
internal sealed class SlotTable
{
    // The keys are locals and capture ids; those of slots are ports too.
    private readonly Dictionary<object, ControlFlowRegion> regions = [];
    private readonly Dictionary<object, Slot> slots = [];
    private readonly ControlFlowRegion root;
    private readonly IMethodSymbol? closure;
    private readonly bool isInsideMethod;
    private int count;

    /// <param name="closure">The lambda or local function that the graph belongs to; null for a member's own body.</param>
    public SlotTable(ControlFlowGraph graph, IMethodSymbol? closure, MemberCaptures captures)
    {
        root = graph.Root;
        this.closure = closure;
        isInsideMethod = captures.Root is IMethodBodyOperation or IBlockOperation;
        var pending = new Stack<ControlFlowRegion>();
        pending.Push(root);
        while (pending.Count > 0)
        {
            var region = pending.Pop();
            foreach (var local in region.Locals)
            {
                regions[local] = region;
            }

            foreach (var id in region.CaptureIds)
            {
                regions[id] = region;
            }

            foreach (var nested in region.NestedRegions)
            {
                pending.Push(nested);
            }
        }
    }

    public Slot Of(Port port) => Get(port, () => new Slot(count++) { Port = port, Symbol = port.Variable });

    public Slot Of(CaptureId id) => Get(id, () => new Slot(count++) { Region = regions.TryGetValue(id, out var region) ? region : root });

    public Slot Of(ISymbol variable) =>
        regions.TryGetValue(variable, out var region) ? Get(variable, () => new Slot(count++) { Symbol = variable, Region = region })
        : variable is IParameterSymbol parameter && (closure is null || parameter.ContainingSymbol.IsSameAs(closure))
            ? Of(parameter)
            : Of(Port.Captured(variable));

    public Place PlaceOf(ISymbol variable, ITypeSymbol? type) => isInsideMethod && Variable.IsPrimaryConstructorParameter(variable)
        ? new Place(Of(Port.Receiver), AccessPath.Empty.Append(variable.OriginalDefinition), type)
        : new Place(Of(variable), type);

    public Slot NewLocal() => new(count++) { Region = root };

    public Place NewTemporary(ITypeSymbol? type) => new(new Slot(count++), type);

    private Slot Of(IParameterSymbol parameter)
    {
        var slot = Of(Port.Parameter(parameter.Ordinal));
        slot.Symbol = parameter;
        return slot;
    }

    private Slot Get(object key, Func<Slot> create)
    {
        if (!slots.TryGetValue(key, out var slot))
        {
            slots.Add(key, slot = create());
        }

        return slot;
    }
}
