using ClosureCapture.Analyzers.Rules;

namespace ClosureCapture.CodeFixes.Sites;

/// <summary>Recognises a closure that needs the variable itself, so that no fix can give it a value instead.</summary>
internal static class Sharing
{
    private static readonly ImmutableHashSet<string> Waits = ImmutableHashSet.Create("Wait", "Result", "Join", "ConfigureAwait");

    /// <param name="bodies">The closure, and then the local functions that it may call.</param>
    public static bool IsNeeded(Variable variable, IReadOnlyList<SyntaxNode> bodies, string ruleId, SemanticModel model)
    {
        var mayRun = variable.HasHiddenWrites ? bodies.Concat(bodies.SelectMany(body => DelegatesNamedIn(body, model))) : bodies;
        return mayRun.Any(body => !Symbols.IsDeclaredIn(variable.Symbol, body) && variable.IsWrittenIn(body.Span))
            || variable.HasHiddenWrites && bodies.Any(HasInactiveCode)
            || ruleId != RuleIds.WrapsItself && MayMeanItself(bodies[0], variable, model);
    }

    // It may call the function that writes.
    private static bool HasInactiveCode(SyntaxNode body) => InactiveCode.In(body).Any(branch => body.Span.Contains(branch.Span));

    /// <summary>The functions that are assigned to the delegate variables which <paramref name="body"/> captures.</summary>
    private static IEnumerable<SyntaxNode> DelegatesNamedIn(SyntaxNode body, SemanticModel model) =>
        from symbol in Symbols.CapturedBy(body, model)
        let holder = new Variable(symbol, body, model)
        where holder.Type is { TypeKind: TypeKind.Delegate }
        from assignment in holder.Writes.Select(write => write.Node).Concat(new[] { holder.Declaration }.OfType<VariableDeclaratorSyntax>())
        let lambdas = assignment.DescendantNodes().OfType<AnonymousFunctionExpressionSyntax>()
        from function in lambdas.Concat<SyntaxNode>(Readers.ReachedFrom(assignment, model))
        where !function.Contains(body)
        select function;

    // In `timer = new Timer(_ => timer.Dispose())` the closure wants the new value, and a copy would give it null.
    // One that waits for the variable cannot mean itself.
    private static bool MayMeanItself(SyntaxNode closure, Variable variable, SemanticModel model) =>
        variable.Writes.Any(write => write.Node.Span.Contains(closure.Span))
        && !variable.UsesIn(closure).Any(IsWaitedFor)
        && variable.Declaration is VariableDeclaratorSyntax declarator
        && (declarator.Initializer is not { } initial || model.GetConstantValue(initial.Value) is { HasValue: true, Value: null });

    private static bool IsWaitedFor(SimpleNameSyntax use) => use.Parent switch
    {
        MemberAccessExpressionSyntax access => Waits.Contains(access.Name.Identifier.ValueText),
        ConditionalAccessExpressionSyntax access => Waits.Contains(access.WhenNotNull.GetFirstToken().GetNextToken().ValueText),
        var parent => parent is AwaitExpressionSyntax,
    };
}
