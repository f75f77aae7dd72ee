using ClosureCapture.Analyzers.Captures;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Graph.Source;

/// <summary>An expression without side effects, in a form that is the same wherever the function spells it out.</summary>
/// <param name="Dependencies">The variables, members and flow captures that it reads.</param>
/// <param name="IsShared">It reads memory that other code can write.</param>
/// <param name="IsComputed">It reads a property with logic, whose answer any call on the object may change.</param>
internal sealed record Term(string Text, ImmutableArray<object> Dependencies, bool IsShared = false, bool IsComputed = false)
{
    public Term Join(string joint, Term other) =>
        new($"({Text}{joint}{other.Text})", Dependencies.AddRange(other.Dependencies), IsShared || other.IsShared, IsComputed || other.IsComputed);
}

/// <summary>Makes the terms of one function.</summary>
/// <param name="isStable">Whether the function can see every write to a variable.</param>
internal sealed class Terms(SourceSlots slots, Values values, Func<ISymbol, bool> isStable)
{
    private const int Deepest = 6;

    /// <summary>The emptiness of what can grow has no term: what the state holds says more about it.</summary>
    public Term? Of(Condition condition) => (condition.Kind, Of(condition.Left), Of(condition.Right)) switch
    {
        (ConditionKind.IsTrue, var term, _) => term,
        (ConditionKind.IsNull, { } term, _) => term with { Text = term.Text + " is null" },
        (ConditionKind.IsEmpty, { } term, _) when condition.Left.Value.Type is IArrayTypeSymbol or { SpecialType: SpecialType.System_String } =>
            term with { Text = term.Text + " is empty" },
        (ConditionKind.Equals, { } left, { } right) => string.CompareOrdinal(left.Text, right.Text) < 0 ? left.Join("==", right) : right.Join("==", left),
        (ConditionKind.IsLess, { } left, { } right) => left.Join("<", right),
        _ => null,
    };

    public Term? Of(IOperation? value, int depth = 0) => depth > Deepest ? null : value switch
    {
        { ConstantValue: { HasValue: true, Value: var constant } } => Of($"'{constant}'"),
        IConversionOperation { OperatorMethod: null } conversion => Of(conversion.Operand, depth + 1),
        IFlowCaptureReferenceOperation capture => values.Behind(capture.Id) is { } original ? Of(original, depth + 1) : Of(slots.Of(capture.Id)),
        IInstanceReferenceOperation when value.IsThis() => Of(slots.Of(Port.Receiver)),
        IArrayElementReferenceOperation { Indices.Length: 1 } element => Combine(element.ArrayReference, "[]", element.Indices[0], depth) is { } term
            ? term with { IsShared = true }
            : null,
        IFieldReferenceOperation or IPropertyReferenceOperation { Arguments.IsEmpty: true } when value is IMemberReferenceOperation read =>
            MemberOf(read.Instance is null ? Of(slots.Of(Port.Static)) : Of(read.Instance, depth + 1), read.Member),
        IBinaryOperation { OperatorMethod: null } binary => Combine(binary.LeftOperand, binary.OperatorKind.ToString(), binary.RightOperand, depth),
        IInvocationOperation { TargetMethod.ContainingType.SpecialType: SpecialType.System_String or SpecialType.System_Char or SpecialType.System_Enum } call
            when call.Arguments.All(static argument => argument.Value.WithoutConversions().Type.IsPlainData()) =>
            call.Children.Aggregate((Term?)Of(call.TargetMethod.Name), (term, input) => Of((input as IArgumentOperation)?.Value ?? input, depth + 1) is { } next ? term?.Join(",", next) : null),
        IIsPatternOperation match when match.Pattern.Syntax.DescendantNodesAndSelf().All(IsAboutValueAlone) =>
            Of(match.Value, depth + 1)?.Join(" is ", Of(match.Pattern.Syntax.ToString())),
        _ => value?.NamedVariable() is { } variable && isStable(variable) ? Of(slots.Of(variable)) : null,
    };

    public static Term Of(Slot slot) => new($"${slot.Id}", ImmutableArray.Create<object>(slot), IsShared: slot.Port?.Kind == PortKind.Captured);

    private static Term Of(string text) => new(text, ImmutableArray<object>.Empty);

    private Term? Of(Operand? operand) => operand?.Member is { } member ? MemberOf(Of(operand.Value), member) : Of(operand?.Value);

    private Term? Combine(IOperation left, string joint, IOperation right, int depth) => Of(right, depth + 1) is { } other ? Of(left, depth + 1)?.Join(joint, other) : null;

    private static bool IsAboutValueAlone(SyntaxNode part) => part is ExpressionSyntax or ConstantPatternSyntax or RelationalPatternSyntax or BinaryPatternSyntax
        or UnaryPatternSyntax or ParenthesizedPatternSyntax or TypePatternSyntax;

    private static Term? MemberOf(Term? owner, ISymbol member)
    {
        var isComputed = member is IPropertySymbol { GetMethod: { IsAbstract: false } getter, ContainingType.SpecialType: SpecialType.None } && !getter.IsAutomatic();
        return owner?.Join(".", new Term($"{member.ContainingType?.Name}.{member.Name}", ImmutableArray.Create<object>(member.Name), IsShared: true, isComputed));
    }
}
