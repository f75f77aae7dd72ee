namespace ClosureCapture.Analyzers.Graph.Compiled;

/// <summary>Notes whether a method records in its object that it has run: in a flag, a state or the remembered result.</summary>
internal sealed class CompiledLatches
{
    private readonly List<(string Field, bool IsFlag)> writes = [];
    private readonly HashSet<string> tested = [];
    private readonly HashSet<string> testedForNull = [];
    private bool asksOwnMethod;

    // A field that is written twice, such as "busy", is set back for the next run.
    public bool HasLatch => writes.GroupBy(static write => write.Field)
        .Any(same => same.Count() == 1 && (testedForNull.Contains(same.Key) || (same.First().IsFlag && (asksOwnMethod || tested.Contains(same.Key)))));

    public void NoteWrite(StackValue target, bool isConstant)
    {
        if (target.OwnField is { } field)
        {
            writes.Add((field, isConstant && target.Type is { SpecialType: SpecialType.System_Boolean } or { TypeKind: TypeKind.Enum }));
        }
    }

    public void NoteExchange(StackValue target)
    {
        NoteWrite(target, isConstant: true);
        testedForNull.UnionWith(target.OwnField is { } field ? [field] : []);
    }

    public void NoteTest(StackValue value)
    {
        // A property or a helper may do the looking.
        asksOwnMethod |= value is { OwnField: null, Owner.Port.Kind: PortKind.Receiver };
        if (value.OwnField is { } field)
        {
            (value.Type is { IsReferenceType: true } ? testedForNull : tested).Add(field);
        }
    }
}
