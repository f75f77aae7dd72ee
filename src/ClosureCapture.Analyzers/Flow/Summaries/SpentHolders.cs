using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow.Graph;
using ClosureCapture.Analyzers.Flow.Holding;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Flow.Summaries;

/// <summary>Signs that an object which has run its closure will not do so again, though it still holds it.</summary>
internal static class SpentHolders
{
    /// <summary>Whether the body notes in its object that the run has been: in a flag, a state or the remembered result.</summary>
    public static bool NotesRun(IOperation body)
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

    /// <summary>Whether the node ends by asking a holder of the project's own which way to go: <c>while (source.HasMore)</c>.</summary>
    public static bool IsAskedAt(Point point, FunctionGraph graph)
    {
        var asked = point.Node.Block.BranchValue switch
        {
            IMemberReferenceOperation read when graph.IsDeclaredHere(read.Member) => read.Instance,
            IInvocationOperation call when graph.IsDeclaredHere(call.TargetMethod) => call.Instance,
            _ => null,
        };
        return point.Node.Block.ConditionalSuccessor is not null && asked?.NamedVariable() is { } variable
            && point.State.Holds.Any(hold => variable.IsSameAs(hold.Slot.Symbol) && hold.Shape is { IsDirect: false, CanRun: true });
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
        IBinaryOperation comparison => comparison.ComparedWithNull()?.WithoutConversions(),
        IIsPatternOperation match when ((match.Pattern as INegatedPatternOperation)?.Pattern ?? match.Pattern).IsNullPattern() => match.Value,
        ICoalesceOperation fallback => fallback.Value,
        ICoalesceAssignmentOperation fallback => fallback.Target,
        _ => null,
    };
}
