using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Captures;

/// <summary>Says which storage an expression names.</summary>
internal static class Storage
{
    /// <summary>The local, the parameter, or the field or property of <c>this</c> or of a type.</summary>
    public static ISymbol? VariableOf(IOperation reference) => reference switch
    {
        IFieldReferenceOperation or IPropertyReferenceOperation { Arguments.IsEmpty: true } when reference is IMemberReferenceOperation access =>
            access.Instance is null || access.Instance.IsThis() ? access.Member : null,
        _ => reference.NamedVariable(),
    };

    /// <summary>The variable that a chain of members and elements starts from: <c>options</c> in <c>options.Formats["date"]</c>.</summary>
    public static IOperation? RootOf(IOperation? reference)
    {
        while (reference is not null && VariableOf(reference) is null)
        {
            reference = Split(reference).Owner;
        }

        return reference;
    }

    /// <summary>Whether both take the same members, and the same constants or variables as keys, from the same variable.</summary>
    public static bool IsSame(IOperation? left, IOperation? right)
    {
        while (left is not null && right is not null)
        {
            if (VariableOf(left) is { } variable)
            {
                return variable.IsSameAs(VariableOf(right));
            }

            var (first, second) = (Split(left), Split(right));
            if (!first.Member.IsSameAs(second.Member) || !IsSameKey(first.Key, second.Key))
            {
                return false;
            }

            (left, right) = (first.Owner, second.Owner);
        }

        return false;
    }

    private static (IOperation? Owner, ISymbol? Member, IOperation? Key) Split(IOperation reference) => reference switch
    {
        IFieldReferenceOperation part => (part.Instance, part.Field, null),
        IPropertyReferenceOperation { Arguments.Length: < 2 } part => (part.Instance, part.Property, part.Arguments.FirstOrDefault()?.Value),
        IArrayElementReferenceOperation { Indices.Length: 1 } element => (element.ArrayReference, null, element.Indices[0]),
        _ => default,
    };

    private static bool IsSameKey(IOperation? left, IOperation? right) => (left?.WithoutConversions(), right?.WithoutConversions()) switch
    {
        ({ ConstantValue.Value: { } constant }, { } other) => constant.Equals(other.ConstantValue.Value),
        ({ } key, { } other) => VariableOf(key) is { } variable && variable.IsSameAs(VariableOf(other)),
        var keys => keys is (null, null),
    };
}
