using ClosureCapture.Analyzers.Captures;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.CodeFixes.Semantics;

/// <summary>
/// Delegates of one function over the same variables are equal, and stop being so once each has values of its own. This tells whether the
/// program could notice. It goes by the delegate's type, so it need not follow the delegate through variables and collections.
/// </summary>
internal sealed class DelegateEquality
{
    private const int MostCalls = 4;

    private readonly MemberIndex member;
    private readonly IReadOnlyList<SyntaxNode> functions;
    private readonly List<IDelegateCreationOperation> creations;

    /// <param name="functions">The lambda, and the local functions, that a fix changes.</param>
    /// <param name="conversions">The expressions that make delegates of them.</param>
    public DelegateEquality(IReadOnlyList<SyntaxNode> functions, IEnumerable<SyntaxNode> conversions, MemberIndex member)
    {
        (this.functions, this.member) = (functions, member);
        creations = [.. conversions.Select(node => member.Model.GetOperation(node)?.Parent).OfType<IDelegateCreationOperation>()];
    }

    /// <summary>Whether it matters that delegates from different iterations are equal.</summary>
    public bool MattersAcrossIterations => !creations.TrueForAll(DiffersInEachIteration) && Comparisons().Any(found => !TakesBackItsOwn(found));

    /// <summary>Whether it matters that two conversions of one local function are equal.</summary>
    public bool MattersWithinIteration => creations.Count > 1 && Comparisons().Any();

    private static IOperation? Receiver(IOperation operation) => operation switch
    {
        IEventAssignmentOperation assignment => assignment.EventReference,
        ICompoundAssignmentOperation assignment => assignment.Target,
        IInvocationOperation call => call.Instance,
        _ => null,
    };

    private static bool Declares(SyntaxNode function, IMethodReferenceOperation group) =>
        group.Method.DeclaringSyntaxReferences.Any(source => source.GetSyntax() == function);

    private static bool IsTypeParameter(ITypeSymbol? type) => type?.TypeKind == TypeKind.TypeParameter;

    // What a callee only removes later, in a function of its own, is the delegate that it was given.
    private static bool IsDeferredRemoval(DelegateComparison found) =>
        found.IsRemoval && EnclosingFunction.Of(found.Operation.Syntax) is AnonymousFunctionExpressionSyntax;

    private IEnumerable<DelegateComparison> Comparisons() =>
        member.DelegateComparisons.Where(found => IsOfOurType(found) && MayBeOurs(found.Operand) && Compares(found, MostCalls, []));

    private bool IsOfOurType(DelegateComparison found) =>
        found.Type.SpecialType == SpecialType.System_Delegate
        || creations.Exists(creation => SymbolEqualityComparer.Default.Equals(found.Type.OriginalDefinition, creation.Type?.OriginalDefinition));

    private bool Compares(DelegateComparison found, int callsLeft, HashSet<SyntaxNode> seen)
    {
        if (found.Callee is not { } callee)
        {
            return true;
        }

        // What the callee stores, another member of its type may make a set of.
        var compilation = member.Model.Compilation;
        var isGeneric = IsTypeParameter((found.Operand?.Parent as IArgumentOperation)?.Parameter?.OriginalDefinition.Type);
        var bodies = SourcesOf(callee).Concat(callee.ContainingType.GetMembers().SelectMany(SourcesOf).Where(DelegateComparison.NamesSetOperator));
        return callsLeft > 0 && bodies
            .Where(body => compilation.ContainsSyntaxTree(body.SyntaxTree) && seen.Add(body))
            .SelectMany(body => DelegateComparison.In(
                body, body.SyntaxTree == member.Model.SyntaxTree ? member.Model : compilation.GetSemanticModel(body.SyntaxTree)))
            .Where(inner => (IsOfOurType(inner) || isGeneric && IsTypeParameter(inner.Type)) && !IsDeferredRemoval(inner))
            .Any(inner => MayBeOurs(inner.Operand) && Compares(inner, callsLeft - 1, seen));

        static IEnumerable<SyntaxNode> SourcesOf(ISymbol symbol) =>
            symbol.DeclaringSyntaxReferences.Select(source => source.GetSyntax())
                .Where(body => body is not (TypeDeclarationSyntax or CompilationUnitSyntax));
    }

    private bool MayBeOurs(IOperation? operand) => operand?.WithoutConversions() switch
    {
        IAnonymousFunctionOperation lambda => functions.Contains(lambda.Syntax),
        IMethodReferenceOperation group => functions.Any(function => Declares(function, group)),
        IFieldReferenceOperation { Field: { IsReadOnly: true } field } => member.VariableOf(field).Writes.Count > 0,
        IParameterReferenceOperation { Parameter: var given } when member.Parts[0].ChildNodes().OfType<ParameterListSyntax>()
            .Any(list => NameBinding.IsDeclaredIn(given, list)) => member.VariableOf(given).Writes.Count > 0,
        var other => OnlyValueOf(other)?.WithoutConversions() is not { Kind: OperationKind.AnonymousFunction or OperationKind.MethodReference } value
            || MayBeOurs(value),
    };

    /// <returns>The initializer of a local that is never assigned again.</returns>
    private IOperation? OnlyValueOf(IOperation? operand) =>
        operand is ILocalReferenceOperation { Local: var local }
        && member.Span.Contains(operand.Syntax.Span) && operand.Syntax.SyntaxTree == member.Model.SyntaxTree
        && member.VariableOf(local) is { Writes.Count: 0, Declaration: VariableDeclaratorSyntax { Initializer.Value: var value } }
            ? member.Model.GetOperation(value)
            : null;

    // A delegate that captures one of its iteration's own variables already equals no other iteration's.
    private bool DiffersInEachIteration(IDelegateCreationOperation creation)
    {
        var function = EnclosingFunction.Of(creation.Syntax);
        var scope = BackEdges.LoopsAround(creation.Syntax).Where(loop => function.Contains(loop.Loop))
            .Select(loop => loop.Loop is ForStatementSyntax ? loop.Body : (SyntaxNode)loop.Loop)
            .FirstOrDefault() ?? function;
        var made = functions.FirstOrDefault(candidate => candidate == creation.Target.Syntax
            || creation.Target is IMethodReferenceOperation group && Declares(candidate, group));
        return made is not null && scope.Contains(made) && member.BackwardJumps.Count == 0
            && NameBinding.CapturedBy(made, member.Model).Any(symbol => NameBinding.IsDeclaredIn(symbol, scope));
    }

    /// <summary>Whether it removes the very delegate that was added, and needs no other to be equal to it.</summary>
    private bool TakesBackItsOwn(DelegateComparison found)
    {
        if (found is not { IsRemoval: true, Operand: { } operand })
        {
            return false;
        }

        var removed = operand.WithoutConversions();
        return removed is IMethodReferenceOperation && functions.Any(function => function.Contains(removed.Syntax))
            || IsElement(removed)
            || AddedBefore(found.Operation, removed);
    }

    private bool IsElement(IOperation value) =>
        value is IArrayElementReferenceOperation or IPropertyReferenceOperation { Property.IsIndexer: true } or IInvocationOperation
        || value is ILocalReferenceOperation { Local: var local } && member.VariableOf(local).Declaration is ForEachStatementSyntax;

    // The addition is a statement of the same iteration, in a block around the removal.
    private bool AddedBefore(IOperation removal, IOperation removed)
    {
        var body = BackEdges.LoopsAround(creations[0].Syntax).Select(loop => loop.Body).FirstOrDefault() ?? EnclosingFunction.Of(creations[0].Syntax);
        var earlier = removal.Syntax.Ancestors().OfType<BlockSyntax>().Where(body.Contains)
            .SelectMany(block => block.Statements.TakeWhile(statement => statement.Span.End <= removal.Syntax.SpanStart))
            .OfType<ExpressionStatementSyntax>()
            .Select(statement => member.Model.GetOperation(statement.Expression));
        return Receiver(removal) is { } receiver && earlier.Any(addition =>
            addition is not null
            && Receiver(addition)?.Syntax.IsEquivalentTo(receiver.Syntax, topLevel: false) == true
            && !member.DelegateComparisons.Any(found => found.Operation == addition && found.IsRemoval)
            && addition.Descendants().Any(added => added.Syntax.IsEquivalentTo(removed.Syntax, topLevel: false)));
    }
}
