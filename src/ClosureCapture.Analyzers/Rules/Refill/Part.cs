using ClosureCapture.Analyzers.Graph;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules.Refill;

/// <summary>An expression that names an object, or something inside it: <c>message</c>, <c>message.To</c>, <c>message.To[0]</c>.</summary>
internal sealed record Part(IOperation Value, AccessPath Path)
{
    /// <summary>The member or element that the code goes on to take from this part.</summary>
    public Part? Inner => !Path.IsExact ? null : Value.Parent switch
    {
        IArrayElementReferenceOperation { Indices.IsEmpty: false } element when element.ArrayReference == Value => Element(element, element.Indices[0]),
        IPropertyReferenceOperation { Arguments.IsEmpty: false } element => Element(element, element.Arguments[0].Value),
        IMemberReferenceOperation member and (IFieldReferenceOperation or IPropertyReferenceOperation) => new(member, Path.Append(Field.Of(member.Member))),
        _ => null,
    };

    /// <summary>Null unless the part is an element.</summary>
    public IOperation? Index { get; private init; }

    /// <summary>The whole object first, then each part of it that the expression passes through.</summary>
    public static IEnumerable<Part> Along(IOperation reference)
    {
        for (var part = new Part(reference, AccessPath.Empty); part is not null; part = part.Inner)
        {
            yield return part;
        }
    }

    private Part Element(IOperation element, IOperation index) => new(element, Path.Append(index.ConstantValue.Value ?? AccessPath.Any)) { Index = index };
}
