namespace ClosureCapture.Analyzers.Graph;

/// <summary>The body of an accessor with nothing known about it: it reads or writes a field of its own name.</summary>
internal static class FieldAccessors
{
    public static FunctionGraph? GraphOf(IMethodSymbol accessor)
    {
        var (member, type) = (accessor.AssociatedSymbol, accessor.ReturnsVoid ? accessor.Parameters.LastOrDefault()?.Type : accessor.ReturnType);
        if (member is null || type is null)
        {
            return null;
        }

        var slots = new SlotTable(Port.Captured);
        var field = new Place(slots.Of(accessor.IsStatic ? Port.Static : Port.Receiver), null)
            .Inside(member is IPropertySymbol { IsIndexer: true } ? AccessPath.Any : Field.Of(member), type);
        var value = new Place(slots.Of(accessor.ReturnsVoid ? Port.Parameter(accessor.Parameters.Length - 1) : Port.Result), type);
        return FunctionGraph.WithoutBranches(slots, [accessor.MethodKind switch
        {
            MethodKind.PropertyGet => new AssignStep(null, value, field),
            MethodKind.PropertySet => new AssignStep(null, field, value),
            MethodKind.EventAdd => new AssignStep(null, field.Inside(AccessPath.Any, type), value) { HasHiddenReaders = true },
            _ => new RemoveStep(null, field, value),
        }]);
    }
}
