using ClosureCapture.Analyzers.Callees;
using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Graph;
using ClosureCapture.Analyzers.Rules.Objects;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules.Refill;

internal enum MutationKind
{
    /// <summary>Wipes or overwrites a collection, or stores into one of its elements.</summary>
    Refill,

    /// <summary>Gives a field or a property a new value.</summary>
    Setting,

    /// <summary>Takes some elements out of a collection.</summary>
    Removal,

    /// <summary>Adds to a collection, or counts in a field, a property or an element.</summary>
    Addition,
}

/// <summary>What one mention of a variable does to the inside of its object.</summary>
/// <param name="Path">The collection, or the member that is set.</param>
/// <param name="Index">Which element is stored into, if one is.</param>
internal sealed record Mutation(MutationKind Kind, IOperation Operation, AccessPath Path, IOperation? Index = null)
{
    public static Mutation? Through(IOperation reference) =>
        Part.Along(reference).Where(static part => part.Path.IsExact).Select(static part => ByStore(part) ?? ByCall(part)).FirstOrDefault(static found => found is not null);

    public static bool HasContents(ITypeSymbol? type) => type.IsCollection() || type?.Name == nameof(System.Text.StringBuilder);

    /// <summary>As <see cref="Views.SourceOf"/>, but not for a slice that starts somewhere else each time.</summary>
    public static IOperation? BufferBehind(IOperation view) =>
        Views.SourceOf(view) is { } buffer && buffer.Type.IsCollection() && !view.Type.IsLazySequence()
        && view.Children.OfType<IArgumentOperation>().FirstOrDefault(argument => !argument.Contains(buffer))?.Value
            is null or { ConstantValue.HasValue: true } or IRangeOperation { LeftOperand: null }
            ? buffer
            : null;

    /// <summary>The mention with the views that are made of it on the spot: <c>buffer.AsSpan()</c> for <c>buffer</c>.</summary>
    public static IOperation WithViews(IOperation value)
    {
        while (Views.Of(value) is { } view && BufferBehind(view) is not null)
        {
            value = view;
        }

        return value;
    }

    private static Mutation? ByStore(Part owner)
    {
        if ((owner with { Value = WithViews(owner.Value) }).Inner is not { } part || Writes.WriterOf(part.Value) is not { } writer)
        {
            return null;
        }

        return part.Value is IPropertyReferenceOperation { Property.SetMethod: { } setter } && setter.Has(Trait.Refills) ? new(MutationKind.Refill, writer, owner.Path)
            : writer is not ISimpleAssignmentOperation ? new(MutationKind.Addition, writer, part.Path)
            : part.Index is null ? new(MutationKind.Setting, writer, part.Path)
            : new(MutationKind.Refill, writer, owner.Path, part.Index);
    }

    private static Mutation? ByCall(Part part) => part.Value.Type.IsPlainData() ? null : Use.CallTaking(WithViews(part.Value)) switch
    {
        var (call, parameter) when MemberTraits.Has(call.TargetMethod, parameter, Trait.Refills) => new(MutationKind.Refill, call, part.Path),
        ({ } call, null) when call.TargetMethod.Has(Trait.Removes) && HasContents(part.Value.Type) =>
            new(CoversAll(call) ? MutationKind.Refill : MutationKind.Removal, call, part.Path),
        ({ } call, null) when call.TargetMethod.Has(Trait.Adds) && HasContents(part.Value.Type) => new(MutationKind.Addition, call, part.Path),
        _ => null,
    };

    // RemoveRange(0, list.Count)
    private static bool CoversAll(IInvocationOperation removal) =>
        removal.Arguments is { Length: 2 } range && range[0].Value.ConstantValue.Value is 0 && new Operand(range[1].Value).Measured is not null;
}
