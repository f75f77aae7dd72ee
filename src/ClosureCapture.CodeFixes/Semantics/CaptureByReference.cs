using ClosureCapture.Analyzers.Rules;

namespace ClosureCapture.CodeFixes.Semantics;

/// <summary>Recognises a closure that needs the variable itself, so that no fix can give it a value instead.</summary>
internal static class CaptureByReference
{
    private static readonly ImmutableHashSet<string> Waits = ImmutableHashSet.Create("Wait", "Result", "Join", "ConfigureAwait");

    /// <param name="bodies">The closure, and then the local functions that it may call.</param>
    public static bool IsNeeded(CapturedVariable variable, IReadOnlyList<SyntaxNode> bodies, string ruleId, MemberIndex member)
    {
        var mayRun = variable.HasHiddenWrites ? bodies.Concat(bodies.SelectMany(body => CalledCode.DelegatesNamedIn(body, member))) : bodies;
        return mayRun.Any(body => !NameBinding.IsDeclaredIn(variable.Symbol, body) && variable.IsWrittenIn(body.Span))
            || variable.HasHiddenWrites && bodies.Any(HasInactiveCode)
            || variable.IsMember && IsUsedIndirectly(variable, bodies, member)
            || ruleId != RuleIds.WrapsItself && MayMeanItself(bodies[0], variable, member.Model);
    }

    // What the closure calls would go on reading the member, and disagree with the copy.
    private static bool IsUsedIndirectly(CapturedVariable variable, IReadOnlyList<SyntaxNode> bodies, MemberIndex member) =>
        bodies.SelectMany(body => CalledCode.DelegatesNamedIn(body, member)).Any(variable.IsCapturedBy)
        || CalledCode.UsesOf(variable.Symbol, bodies, member.Model) is not { Count: 0 };

    // It may call the function that writes.
    private static bool HasInactiveCode(SyntaxNode body) => InactiveCode.In(body).Any(branch => body.Span.Contains(branch.Span));

    // In `timer = new Timer(_ => timer.Dispose())` the closure wants the new value, and a copy would give it null.
    // One that waits for the variable cannot mean itself.
    private static bool MayMeanItself(SyntaxNode closure, CapturedVariable variable, SemanticModel model) =>
        variable.Writes.Any(write => write.Node.Span.Contains(closure.Span))
        && !variable.UsesIn(closure).Any(IsWaitedFor)
        && (variable.IsMember
            || variable.Declaration is VariableDeclaratorSyntax { Initializer: var initial }
            && (initial is null || IsStandIn(initial.Value, model)));

    private static bool IsStandIn(ExpressionSyntax value, SemanticModel model) =>
        model.GetConstantValue(value) is { HasValue: true, Value: null }
        || value is BaseObjectCreationExpressionSyntax { ArgumentList.Arguments.Count: 0, Initializer: null };

    private static bool IsWaitedFor(SimpleNameSyntax use) => NameBinding.WithQualifier(use).Parent switch
    {
        MemberAccessExpressionSyntax access => Waits.Contains(access.Name.Identifier.ValueText),
        ConditionalAccessExpressionSyntax access => Waits.Contains(access.WhenNotNull.GetFirstToken().GetNextToken().ValueText),
        var parent => parent is AwaitExpressionSyntax,
    };
}
