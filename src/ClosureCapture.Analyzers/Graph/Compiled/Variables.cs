using System.Reflection.Metadata;

namespace ClosureCapture.Analyzers.Graph.Compiled;

/// <summary>
/// The arguments and locals of a compiled method. The fields of closure classes and state machines are variables too,
/// as they were in the source, and those objects themselves are left out.
/// </summary>
internal sealed class Variables
{
    private readonly IMethodSymbol method;
    private readonly StateMachine? machine;
    private readonly List<Port> parameterPorts;
    private readonly List<StackValue> locals;
    private readonly Dictionary<ISymbol, Port> movedParameters = new(SymbolEqualityComparer.Default);
    private readonly HashSet<ISymbol> ownTypes = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<Slot, Slot> conditions = [];
    private readonly HashSet<Port> reassigned = [];

    /// <param name="method">The method as it is compiled.</param>
    /// <param name="takesReceiverFirst">It is static, and stands for an instance member of an extension block.</param>
    public Variables(IMethodSymbol method, bool takesReceiverFirst, StateMachine? machine, List<ITypeSymbol> localTypes, List<Instruction> body)
    {
        this.method = method;
        this.machine = machine;
        Slots = new SlotTable(variable => movedParameters.TryGetValue(variable, out var port) ? port : Port.Captured(variable));
        parameterPorts = [.. method.Parameters.Select(parameter => parameter.Ordinal - (takesReceiverFirst ? 1 : 0) is >= 0 and var ordinal ? Port.Parameter(ordinal) : Port.Receiver)];
        var stores = body.Where(static instruction => instruction.Code == ILOpCode.Stloc).ToLookup(static store => store.Operand);
        locals = [.. localTypes.Select((type, index) => Variable(Slots.NewLocal(), type) with { IsCounter = stores[index].Count() > 1 })];
        foreach (var type in localTypes.Where(static type => type.IsValueType && type.IsClosureClass()).Append(machine?.Type))
        {
            Own(type);
        }
    }

    public SlotTable Slots { get; }

    /// <summary>The variables in the type's fields are this method's own, not captured ones.</summary>
    public void Own(ITypeSymbol? type)
    {
        foreach (var field in type is not null && ownTypes.Add(type.OriginalDefinition) ? FieldsOf(type) : [])
        {
            if (method.Parameters.FirstOrDefault(parameter => parameter.Name == field.Name) is { } moved)
            {
                movedParameters[field] = parameterPorts[moved.Ordinal];
            }
            else
            {
                Slots.Declare(field);
            }
        }
    }

    public StackValue Argument(int index)
    {
        if (machine is not null)
        {
            return new StackValue(null, machine.Type) { Role = GeneratedField.This };
        }

        var parameter = method.IsStatic ? method.Parameters[index] : index > 0 ? method.Parameters[index - 1] : null;
        return Variable(Slots.Of(parameter is null ? Port.Receiver : parameterPorts[parameter.Ordinal]), parameter?.Type ?? method.ContainingType) with { IsArgument = true };
    }

    public StackValue Local(int index) => locals[index];

    /// <summary>A local that is given a state or an address stands for it from then on.</summary>
    public void Rebind(int index, StackValue value) => locals[index] = value;

    public StackValue Field(FieldReference field) =>
        GeneratedNames.RoleOf(field.Name) == GeneratedField.This ? Variable(Slots.Of(Port.Receiver), field.Type)
        : field.Owner.OriginalDefinition.GetMembers(field.Name).FirstOrDefault() is IFieldSymbol { IsStatic: false } variable
            ? Variable(Slots.Of(variable), field.Type, isStable: !field.Owner.IsClosureClass() || movedParameters.ContainsKey(variable)) with
            {
                IsCounter = !movedParameters.ContainsKey(variable),
            }
        : new StackValue(null, field.Type);

    /// <summary>What a lambda or a local function can see through an instance of a closure class.</summary>
    public IEnumerable<Input> CapturedIn(ITypeSymbol closureClass)
    {
        var classes = new List<ITypeSymbol> { closureClass.OriginalDefinition };
        for (var index = 0; index < classes.Count; index++)
        {
            foreach (var field in FieldsOf(classes[index]))
            {
                if (field.Type.IsClosureClass())
                {
                    classes.AddRange(classes.Exists(field.Type.OriginalDefinition.IsSameAs) ? [] : [field.Type.OriginalDefinition]);
                }
                else if (Field(new FieldReference(field.ContainingType, field.Name, field.Type)).Place is { } place)
                {
                    yield return new Input(GeneratedNames.RoleOf(field.Name) == GeneratedField.This ? Port.Receiver : Port.Captured(field), place);
                }
            }
        }
    }

    /// <summary>Once a parameter is assigned anywhere, its argument decides no test, and a test may come out otherwise the next time round.</summary>
    public void Reassign(Port parameter)
    {
        reassigned.Add(parameter);
        foreach (var condition in Slots.ArgumentTests.Where(test => test.Value.Parameter == parameter).Select(static test => test.Key).ToList())
        {
            Slots.ArgumentTests.Remove(condition);
            condition.IsVolatile = true;
        }
    }

    public Slot? ConditionOf(Place variable) => variable.Path.IsEmpty && conditions.TryGetValue(variable.Root, out var condition) ? condition : null;

    private static IEnumerable<IFieldSymbol> FieldsOf(ITypeSymbol type) => type.OriginalDefinition.GetMembers().OfType<IFieldSymbol>().Where(static field => !field.IsStatic);

    private StackValue Variable(Slot slot, ITypeSymbol type, bool isStable = true)
    {
        var value = StackValue.At(type.IsClosureClass() ? null : new Place(slot, type), type);
        var argument = slot.Port is { Kind: PortKind.Parameter } port && !reassigned.Contains(port) ? Graph.Argument.Of(port) : null;
        if (type.SpecialType != SpecialType.System_Boolean || !isStable)
        {
            return value with { Argument = argument };
        }

        var condition = ConditionOf(value.Place!) ?? (conditions[slot] = Slots.NewCondition(argument));
        return value with { Guard = value.Truth! with { Fact = new Fact(condition, true) } };
    }
}
