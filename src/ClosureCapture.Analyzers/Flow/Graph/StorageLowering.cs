using ClosureCapture.Analyzers.Calls;
using ClosureCapture.Analyzers.Calls.Assumed;
using ClosureCapture.Analyzers.Calls.Known;
using ClosureCapture.Analyzers.Captures;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Flow.Graph;

/// <summary>Lowers reads and writes of variables, members and elements.</summary>
internal sealed class StorageLowering(
    SlotTable slots, StepList steps, Values values, RecentElements recentElements, CallLowering calls, Member member)
{
    public Place? Load(IOperation reference)
    {
        if (reference is IPropertyReferenceOperation { Property.GetMethod: { } getter } property
            && Writes.WriterOf(reference) is null && IsCall(getter))
        {
            return calls.Call(reference, getter, property.Instance, property.Arguments, reference.Type);
        }

        // Roslyn 4.0.1 gives an implicit indexer no type.
        return reference.Type is null || Values.IsTracked(reference.Type) ? recentElements.Find(reference) ?? Locate(reference) : null;
    }

    public Place? Assign(IAssignmentOperation assignment)
    {
        switch (assignment)
        {
            case ICompoundAssignmentOperation compound when compound.Type.IsInvocable():
                return Combine(compound, compound.Target, compound.Value, compound.OperatorKind == BinaryOperatorKind.Add);
            case ICompoundAssignmentOperation:
                return Store(assignment, assignment.Target, assignment.Type.IsPlainData() ? null : values[assignment.Target]);
            case IDeconstructionAssignmentOperation:
                return Deconstruct(assignment);
            case { Parent: IAnonymousObjectCreationOperation }:
                return values[assignment.Value];
            case { Value.ConstantValue.Value: bool value }
                when values.Uncaptured(assignment.Target) is ILocalReferenceOperation flag && !IsWrittenByClosure(flag.Local):
                steps.Add(new FlagStep(assignment, slots.Of(flag.Local), value));
                return null;
            default:
                return Store(assignment, assignment.Target, values[assignment.Value]);
        }
    }

    public Place? Store(IOperation assignment, IOperation target, Place? source)
    {
        target = values.Uncaptured(target);
        if (target is IPropertyReferenceOperation { Property.SetMethod: { } setter } property && IsCall(setter))
        {
            calls.Call(assignment, setter, property.Instance, property.Arguments, null, source);
            return source;
        }

        var place = target switch
        {
            IFlowCaptureReferenceOperation => values[target],
            _ => Values.IsTracked(target.Type) ? Locate(target) : null,
        };
        source = recentElements.NoteStore(assignment, target, source);
        steps.Add(new MoveStep(assignment, place, source));
        return place is { Path.IsExact: true } ? place : source;
    }

    /// <summary><c>+=</c> or <c>-=</c> on an event or a delegate.</summary>
    public Place? Combine(IOperation assignment, IOperation target, IOperation handler, bool adds)
    {
        var place = Locate(values.Uncaptured(target));
        var isMethodGroup = handler.WithoutConversions() is IMethodReferenceOperation;
        steps.Add(adds || place is null
            ? new MoveStep(assignment, place?.Inside(AccessPath.Any, place.Type), values[handler])
            : new RemoveStep(assignment, place, isMethodGroup ? null : values[handler] ?? slots.NewTemporary(null)));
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
                var isWhole = part == pattern || part.Parent is INegatedPatternOperation;
                steps.Add(new MoveStep(part, new Place(slots.Of(local), local.Type), isWhole ? source : source?.Inside(AccessPath.Any, local.Type)));
            }
        }

        return null;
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
                pending.Push((element, part, part is null ? source?.Inside(AccessPath.Any, element.Type) : values[part]));
            }
        }

        return null;
    }

    private Place? Locate(IOperation reference) => reference switch
    {
        ILocalReferenceOperation local => new Place(slots.Of(local.Local), reference.Type),
        IParameterReferenceOperation parameter => slots.PlaceOf(parameter.Parameter, reference.Type),
        IInstanceReferenceOperation when reference.IsThis() => new Place(slots.Of(Port.Receiver), reference.Type),
        IArrayElementReferenceOperation element => values[element.ArrayReference]?.Inside(Index(element.Indices), reference.Type),
        IPropertyReferenceOperation { Property.IsIndexer: true } element =>
            values[element.Instance]?.Inside(Index(element.Arguments.Select(argument => argument.Value)), reference.Type),
        _ when reference.IsImplicitIndexer() => values[reference.Children.First()]?.Inside(AccessPath.Any, reference.Type),
        IMemberReferenceOperation access => (access.Member.IsStatic ? new Place(slots.Of(Port.Static), null) : values[access.Instance])?.Inside(
            ((access.Member as IFieldSymbol)?.CorrespondingTupleField ?? access.Member).OriginalDefinition, reference.Type),
        _ => null,
    };

    private static object Index(IEnumerable<IOperation> indices) =>
        indices.Take(2).ToList() is { Count: 1 } single && single[0].ConstantValue.Value is { } constant ? constant : AccessPath.Any;

    // An accessor with nothing known about it is taken for a field.
    private bool IsCall(IMethodSymbol accessor) => member.Implementations.IsDeclaredHere(accessor)
        ? accessor.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax()
            is ArrowExpressionClauseSyntax or AccessorDeclarationSyntax { Body: not null } or AccessorDeclarationSyntax { ExpressionBody: not null }
        : accessor.AssociatedSymbol is IPropertySymbol { IsIndexer: false }
            && (Conventions.OfLanguage(accessor, null) ?? Catalogue.Find(accessor, null)) is not null;

    private bool IsWrittenByClosure(ISymbol local) =>
        member.Captures.Variables.TryGetValue(local, out var variable) && variable.CapturedBy.Exists(closure => closure.Written.Contains(variable));
}
