namespace ClosureCapture.Analyzers.Graph;

/// <summary>The slots of one function.</summary>
/// <param name="portOf">The port through which a variable that is no local comes in.</param>
internal sealed class SlotTable(Func<ISymbol, Port> portOf)
{
    private static readonly BlockRange WholeFunction = new(0, int.MaxValue);

    private readonly Dictionary<ISymbol, Slot> locals = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<Port, Slot> ports = [];
    private int count;

    /// <summary>The conditions that an argument decides.</summary>
    public Dictionary<Slot, Argument> ArgumentTests { get; } = [];

    public Slot Of(Port port) => ports.TryGetValue(port, out var slot) ? slot : ports[port] = new Slot(count++) { Port = port, Symbol = port.Variable };

    public Slot Of(ISymbol variable)
    {
        if (!locals.TryGetValue(variable, out var slot))
        {
            slot = Of(portOf(variable));
            slot.Symbol = variable;
        }

        return slot;
    }

    public void Declare(ISymbol local, BlockRange? scope = null, Lazy<bool>? renewal = null) =>
        locals[local] = new Slot(count++) { Symbol = local, Scope = scope ?? WholeFunction, Renewal = renewal };

    public Slot NewLocal(BlockRange? scope = null) => new(count++) { Scope = scope ?? WholeFunction };

    public Slot NewCondition(Argument? test = null, bool isVolatile = false)
    {
        var condition = new Slot(count++) { Scope = WholeFunction, IsVolatile = isVolatile };
        if (test is not null)
        {
            ArgumentTests.Add(condition, test);
        }

        return condition;
    }

    public Place NewTemporary(ITypeSymbol? type) => new(new Slot(count++), type);
}
