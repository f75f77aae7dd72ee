using ClosureCapture.Analyzers.Captures;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules.Reassignment;

/// <summary>A closure that compares a variable with the value that it had when the closure was made is asking whether it has changed.</summary>
internal static class Snapshots
{
    /// <summary><c>if (ticket != generation)</c>, where <c>ticket</c> is this iteration's copy of <c>generation</c>.</summary>
    public static bool AreCompared(Use read, Site site, Loop? loop)
    {
        var (operands, asksIfSame) = read.Reference.Consumer() switch
        {
            IBinaryOperation { Type.SpecialType: SpecialType.System_Boolean } comparison =>
                (comparison.Children, comparison.OperatorKind is BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals),
            _ => (read.Call is ({ TargetMethod.Name: nameof(Equals) or nameof(ReferenceEquals) } call, _) ? call.Children : [], true),
        };
        return operands.Select(static operand => ((operand as IArgumentOperation)?.Value ?? operand).WithoutConversions())
            .Where(other => other.DescendantsAndSelf().Any(part => part.NamedVariable() is { } own && loop?.Shares(own) != true))
            .Any(other => SinceLastWrite(read.Variable, site).Any(use => IsCopiedTo(use, other.NamedVariable()) || (asksIfSame && IsAssigned(use, other)))
                || (asksIfSame && IsSelection(read.Variable, other)));
    }

    // () => Selected == item, wherever the method selects that item.
    private static bool IsSelection(Variable variable, IOperation item) => variable.Kind == VariableKind.Field && variable.Uses.Exists(use => IsAssigned(use, item));

    /// <summary>The uses that have the value which the variable has at the site.</summary>
    private static IEnumerable<Use> SinceLastWrite(Variable variable, Site site)
    {
        var before = variable.UsesByHost[site.Host].Where(use => use.Reference.EndsBefore(site.Operation)).ToList();
        var lastWrite = before.FindLast(static use => use.Writer is not null);
        return before.Where(use => use == lastWrite || lastWrite?.Writer!.EndsBefore(use.Reference) != false);
    }

    private static bool IsAssigned(Use use, IOperation value) =>
        use.AssignedValue?.WithoutConversions().Syntax.IsEquivalentTo(value.Syntax, topLevel: false) == true;

    private static bool IsCopiedTo(Use use, ISymbol? copy) => copy is not null && (use.Writer ?? use.Reference).Consumer() switch
    {
        IVariableInitializerOperation { Parent: IVariableDeclaratorOperation declarator } => declarator.Symbol.IsSameAs(copy),
        ISimpleAssignmentOperation assignment => assignment.Target.NamedVariable().IsSameAs(copy),
        _ => false,
    };
}
