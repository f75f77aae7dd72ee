using ClosureCapture.Analyzers.Captures;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Graph.Source;

/// <summary>Signs that an object which has run its closure will not do so again, though it still holds it.</summary>
internal static class Latches
{
    /// <summary>Whether the body notes in its object that the run has been: in a flag, a state or the remembered result.</summary>
    public static bool IsIn(IOperation body)
    {
        var testedForNull = body.Descendants().Select(NullTestedBy).OfType<IMemberReferenceOperation>()
            .ToLookup(static tested => tested.Member, SymbolEqualityComparer.Default);
        var namesRead = new Lazy<HashSet<string>>(() =>
            [.. body.Descendants().Select(OwnMemberReadBy).OfType<ISymbol>().Distinct(SymbolEqualityComparer.Default).SelectMany(NamesIn)]);

        // A member that is written twice, such as "busy", is set back for the next run.
        return body.Descendants().OfType<IMemberReferenceOperation>()
            .Where(static member => member.Instance.IsThis() && Writes.WriterOf(member) is not null)
            .GroupBy(static member => member.Member, SymbolEqualityComparer.Default)
            .Any(writes => writes.Count() == 1 && (testedForNull.Contains(writes.Key) || IsLatch(writes.First(), namesRead)));
    }

    // A flag that the method sets and never looks at, such as "was clicked", stops nothing.
    private static bool IsLatch(IMemberReferenceOperation member, Lazy<HashSet<string>> namesRead) => Writes.WriterOf(member) switch
    {
        ISimpleAssignmentOperation { Value.ConstantValue.HasValue: true } =>
            member.Type is { SpecialType: SpecialType.System_Boolean } or { TypeKind: TypeKind.Enum }
            && namesRead.Value.Contains(member.Member.Name),
        IInvocationOperation call => call.TargetMethod.Name is nameof(Interlocked.Exchange) or nameof(Interlocked.CompareExchange),
        _ => false,
    };

    private static ISymbol? OwnMemberReadBy(IOperation use) => use switch
    {
        IMemberReferenceOperation reference when reference.Instance.IsThis() && Writes.WriterOf(use) is null => reference.Member,
        IInvocationOperation call when call.Instance.IsThis() => call.TargetMethod,
        _ => null,
    };

    // A property or a helper may do the looking.
    private static IEnumerable<string> NamesIn(ISymbol member) => member.DeclaringSyntaxReferences
        .SelectMany(static declaration => declaration.GetSyntax().DescendantTokens())
        .Select(static token => token.ValueText)
        .Append(member.Name);

    private static IOperation? NullTestedBy(IOperation test) => test switch
    {
        IBinaryOperation or IIsPatternOperation => Condition.Of(test) is { Kind: ConditionKind.IsNull } condition ? condition.Left.Value : null,
        ICoalesceOperation fallback => fallback.Value,
        ICoalesceAssignmentOperation fallback => fallback.Target,
        _ => null,
    };
}
