using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Captures;

/// <summary>One mention of a variable.</summary>
/// <param name="Host">The closure that contains the mention, or null for the member's own body.</param>
/// <param name="Writer">The assignment, increment, call or declarator that writes the variable; null for a plain read.</param>
/// <param name="Field">The one field of a struct that is read or written; null for the whole variable.</param>
internal sealed record Use(Variable Variable, IOperation Reference, Closure? Host, IOperation? Writer, IFieldSymbol? Field)
{
    public bool IsDeclaration => Reference is IVariableDeclaratorOperation or IPatternOperation or ILocalReferenceOperation { IsDeclaration: true };

    public bool IsReassignment => Writer is not null && !IsDeclaration;

    /// <summary>The value that replaces the variable's, if this is a plain assignment or an initializer.</summary>
    public IOperation? AssignedValue => Writer switch
    {
        IVariableDeclaratorOperation declarator => declarator.GetVariableInitializer()?.Value,
        ISimpleAssignmentOperation assignment when assignment.Target == Reference => assignment.Value,
        _ => null,
    };

    /// <summary>Where a diagnostic goes: the simple name, which for a part is that of its root.</summary>
    public SyntaxNode Name => (Variable.Kind == VariableKind.Part ? Storage.RootOf(Reference) ?? Reference : Reference).Syntax switch
    {
        MemberAccessExpressionSyntax qualified => qualified.Name,
        var name => name,
    };

    public static Use Of(Variable variable, IOperation reference, Closure? host)
    {
        var (writer, field) = Writes.Classify(reference);
        return new Use(variable, reference, host, writer, field);
    }

    public bool Overlaps(Use other) => Field is null || other.Field is null || Field.IsSameAs(other.Field);

    /// <summary>The call that this mention is the receiver or an argument of; the parameter is null for the receiver.</summary>
    public (IInvocationOperation Call, IParameterSymbol? Parameter)? Call => CallTaking(Reference);

    /// <summary>The call is never the value itself, so going from call to call comes to an end.</summary>
    public static (IInvocationOperation Call, IParameterSymbol? Parameter)? CallTaking(IOperation value) => value.Consumer() switch
    {
        IInvocationOperation call => (call, null),
        IConditionalAccessOperation { WhenNotNull: IInvocationOperation { Instance: IConditionalAccessInstanceOperation } call }
            when call != value => (call, null),
        IArgumentOperation { Parent: IInvocationOperation call, Parameter: { } parameter } => (call, parameter),
        _ => null,
    };
}
