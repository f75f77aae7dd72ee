using ClosureCapture.Analyzers.Captures;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Graph.Source;

/// <summary>Gives the variables and flow captures of a control-flow graph their slots.</summary>
internal sealed class SourceSlots
{
    private readonly Dictionary<CaptureId, Slot> captureSlots = [];
    private readonly IMethodSymbol? closure;
    private readonly bool isInsideMethod;

    /// <param name="closure">The lambda or local function that the graph belongs to; null for a member's own body.</param>
    public SourceSlots(ControlFlowGraph graph, IMethodSymbol? closure, MemberCaptures captures)
    {
        this.closure = closure;
        isInsideMethod = captures.Root is IMethodBodyOperation or IBlockOperation;
        Table = new SlotTable(PortOf);
        var pending = new Stack<ControlFlowRegion>([graph.Root]);
        while (pending.Count > 0)
        {
            var region = pending.Pop();
            var scope = new BlockRange(region.FirstBlockOrdinal, region.LastBlockOrdinal);
            foreach (var local in region.Locals)
            {
                Table.Declare(local, scope, new(() => Scopes.IsNewAt(local, graph.Blocks[scope.First], captures.HasGotoLoop), LazyThreadSafetyMode.None));
            }

            foreach (var id in region.CaptureIds)
            {
                captureSlots[id] = Table.NewLocal(scope);
            }

            foreach (var nested in region.NestedRegions)
            {
                pending.Push(nested);
            }
        }
    }

    public SlotTable Table { get; }

    public Slot Of(Port port) => Table.Of(port);

    public Slot Of(ISymbol variable) => Table.Of(variable);

    public Slot Of(CaptureId id) => captureSlots.TryGetValue(id, out var slot) ? slot : captureSlots[id] = Table.NewLocal();

    public Place PlaceOf(ISymbol variable, ITypeSymbol? type) => isInsideMethod && Variable.IsPrimaryConstructorParameter(variable)
        ? new Place(Of(Port.Receiver), null).Inside(Field.Of(variable), type)
        : new Place(Of(variable), type);

    public Place NewTemporary(ITypeSymbol? type) => Table.NewTemporary(type);

    // To its callers, the parameter of an extension block is the receiver of the block's members.
    private Port PortOf(ISymbol variable) => variable switch
    {
        IParameterSymbol when closure is null && variable.ContainingSymbol.IsExtensionBlock() => Port.Receiver,
        IParameterSymbol parameter when closure is null || parameter.ContainingSymbol.IsSameAs(closure) => Port.Parameter(parameter.Ordinal),
        _ => Port.Captured(variable),
    };
}
