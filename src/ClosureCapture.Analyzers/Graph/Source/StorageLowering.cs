using ClosureCapture.Analyzers.Captures;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Graph.Source;

/// <summary>Lowers reads and writes of variables, members and elements.</summary>
internal sealed class StorageLowering(
    SourceSlots slots, SourceSteps steps, Values values, RecentElements recentElements, ConditionLowering conditions, CallLowering calls, MemberContext member)
{
    // What each ref local was last made to refer to.
    private readonly Dictionary<ISymbol, Place> referents = new(SymbolEqualityComparer.Default);
    public Place? Load(IOperation reference)
    {
        if (reference is IPropertyReferenceOperation { Property.GetMethod: { } getter } property
            && Writes.WriterOf(reference) is null && member.Traits.IsCall(getter))
        {
            return calls.Call(reference, getter, property.Instance, property.Arguments, reference.Type);
        }

        // Roslyn 4.0.1 gives an implicit indexer no type.
        return reference.Type is null || Place.IsNeededFor(reference.Type) ? recentElements.Find(reference) ?? Locate(reference) : null;
    }

    public Place? Assign(IAssignmentOperation assignment)
    {
        switch (assignment)
        {
            case ISimpleAssignmentOperation { IsRef: true, Target: ILocalReferenceOperation alias } when values[assignment.Value] is { } referent:
                return Refer(assignment, alias.Local, referent);
            case ICompoundAssignmentOperation { OperatorMethod: { } method } when member.Traits.MayHaveBody(method):
                return Operate(assignment, method);
            case ICompoundAssignmentOperation compound when compound.Type.IsInvocable():
                return Combine(compound, compound.Target, compound.Value, compound.OperatorKind == BinaryOperatorKind.Add);
            case ICompoundAssignmentOperation:
                return Store(assignment, assignment.Target, assignment.Type.IsPlainData() ? null : values[assignment.Target]);
            case IDeconstructionAssignmentOperation:
                return Deconstruct(assignment);
            case { Parent: IAnonymousObjectCreationOperation }:
                return values[assignment.Value];
            default:
                return Store(assignment, assignment.Target, values[assignment.Value]);
        }
    }

    public Place? Store(IOperation assignment, IOperation target, Place? source)
    {
        conditions.NoteWrite(assignment, target, (assignment as ISimpleAssignmentOperation)?.Value);
        target = values.Uncaptured(target);
        if (target is IPropertyReferenceOperation { Property.SetMethod: { } setter } property && member.Traits.IsCall(setter))
        {
            calls.Call(assignment, setter, property.Instance, property.Arguments, null, source);
            return source;
        }

        var place = target switch
        {
            IFlowCaptureReferenceOperation => values[target],
            _ => Place.IsNeededFor(target.Type) ? Locate(target) : null,
        };
        source = recentElements.NoteStore(assignment, target, source);
        steps.Add(new AssignStep(assignment, place, source)
        {
            HasHiddenReaders = target is IMemberReferenceOperation and not IPropertyReferenceOperation { Property.IsIndexer: true },
        });
        return place is { Path.IsExact: true } ? place : source;
    }

    /// <summary><c>+=</c> or <c>-=</c> on an event or a delegate.</summary>
    public Place? Combine(IOperation assignment, IOperation target, IOperation handler, bool adds)
    {
        target = values.Uncaptured(target);
        var raised = target as IEventReferenceOperation;
        if ((adds ? raised?.Event.AddMethod : raised?.Event.RemoveMethod) is { } accessor && member.Traits.IsCall(accessor))
        {
            return calls.Call(assignment, accessor, raised!.Instance, [values[handler]], null);
        }

        var place = Locate(target);
        var isRaisedInSight = raised is null || (raised.Instance is ILocalReferenceOperation && member.IsInSameAssembly(raised.Event));
        steps.Add(adds || place is null
            ? new AssignStep(assignment, place?.Inside(AccessPath.Any, place.Type), values[handler]) { HasHiddenReaders = !isRaisedInSight }
            : new RemoveStep(assignment, place, values[handler] ?? slots.NewTemporary(null)));
        return place;
    }

    /// <summary>Gives the variables that a pattern declares their values.</summary>
    public Place? Bind(IPatternOperation pattern, Place? source)
    {
        foreach (var part in pattern.DescendantsAndSelf())
        {
            var declared = (part as IDeclarationPatternOperation)?.DeclaredSymbol ?? (part as IRecursivePatternOperation)?.DeclaredSymbol;
            if (declared is ILocalSymbol local)
            {
                conditions.NoteWrite(part, slots.Of(local), null);
                var isWhole = part == pattern || part.Parent is INegatedPatternOperation;
                steps.Add(new AssignStep(part, new Place(slots.Of(local), local.Type), isWhole ? source : source?.Inside(AccessPath.Any, local.Type)));
            }
        }

        return null;
    }

    // A reference that a call returns is to somewhere in an object that others know.
    private Place Refer(IOperation assignment, ILocalSymbol alias, Place referent)
    {
        if (referent.Root.IsTemporary)
        {
            var owner = new Place(slots.Of(alias), alias.Type);
            steps.Add(new AssignStep(assignment, owner, referent));
            referent = owner.Inside(AccessPath.Any, alias.Type);
        }

        return referents[alias] = referent;
    }

    /// <summary>A user-defined operator either returns the target's new value, or is called on the target and changes it.</summary>
    private Place? Operate(IAssignmentOperation assignment, IMethodSymbol method)
    {
        var target = values.Uncaptured(assignment.Target);
        values[target] ??= target is IPropertyReferenceOperation { Property.GetMethod: { } getter } property && member.Traits.IsCall(getter)
            ? calls.Call(target, getter, property.Instance, property.Arguments, target.Type)
            : null;
        return method.IsStatic
            ? Store(assignment, target, calls.Call(assignment, method, null, [values[target], values[assignment.Value]], assignment.Type))
            : calls.Call(assignment, method, target, [values[assignment.Value]], null);
    }

    private Place? Deconstruct(IAssignmentOperation assignment)
    {
        var pending = new Stack<(IOperation Target, IOperation? Value, Place? Source)>();
        pending.Push((assignment.Target, assignment.Value, values[assignment.Value]));
        while (pending.Count > 0)
        {
            var (target, value, source) = pending.Pop();
            if ((target is IDeclarationExpressionOperation declaration ? declaration.Expression : target) is not ITupleOperation targets)
            {
                Store(assignment, (target as IDeclarationExpressionOperation)?.Expression ?? target, source);
                continue;
            }

            var parts = value?.WithoutConversions() is ITupleOperation tuple && tuple.Elements.Length == targets.Elements.Length ? tuple : null;
            for (var index = targets.Elements.Length - 1; index >= 0; index--)
            {
                var (element, part) = (targets.Elements[index], parts?.Elements[index]);
                pending.Push((element, part, part is null ? source?.Inside(AccessPath.Any, element.Type) : SetAside(part)));
            }
        }

        return null;
    }

    // In (a, b) = (b, a), both are read before either is written.
    private Place? SetAside(IOperation value)
    {
        if (values[value] is not { Root.IsTemporary: false } place)
        {
            return values[value];
        }

        var copy = slots.NewTemporary(value.Type);
        steps.AddAuxiliary(new AssignStep(value, copy, place));
        return copy;
    }

    private Place? Locate(IOperation reference) => reference switch
    {
        ILocalReferenceOperation local => referents.TryGetValue(local.Local, out var referent) ? referent : new Place(slots.Of(local.Local), reference.Type),
        IParameterReferenceOperation parameter => slots.PlaceOf(parameter.Parameter, reference.Type),
        IInstanceReferenceOperation when reference.IsThis() => new Place(slots.Of(Port.Receiver), reference.Type),
        IInstanceReferenceOperation { ReferenceKind: InstanceReferenceKind.PatternInput } => values[MatchedBy(reference)],
        IArrayElementReferenceOperation element => values[element.ArrayReference]?.Inside(Index(element.Indices), reference.Type),
        IPropertyReferenceOperation { Property.IsIndexer: true } element =>
            values[element.Instance]?.Inside(Index(element.Arguments.Select(argument => argument.Value)), reference.Type),
        _ when reference.IsImplicitIndexer() => values[reference.Children.First()]?.Inside(AccessPath.Any, reference.Type),
        IMemberReferenceOperation access => (access.Member.IsStatic ? new Place(slots.Of(Port.Static), null) : values[access.Instance])
            ?.Inside(Field.Of(access.Member), reference.Type),
        _ => null,
    };

    /// <summary>The value whose member a property pattern reads.</summary>
    private static IOperation? MatchedBy(IOperation input) =>
        input.Innermost<IRecursivePatternOperation>()?.Enclosing().FirstOrDefault(static outer => outer is not (INegatedPatternOperation or IBinaryPatternOperation)) switch
        {
            IIsPatternOperation test => test.Value,
            IPropertySubpatternOperation outer => outer.Member,
            _ => null,
        };

    private static object Index(IEnumerable<IOperation> indices) =>
        indices.Take(2).ToList() is { Count: 1 } single && single[0].ConstantValue.Value is { } constant ? constant : AccessPath.Any;
}
