namespace ClosureCapture.CodeFixes.Semantics;

/// <summary>
/// <c>options.Format = s =&gt; options.Format(s.Trim())</c>: the closure reads the member or element that it is assigned to.
/// A copy of <c>options</c> would mend nothing, so it is the whole target that must be copied.
/// </summary>
/// <param name="Reads">The expressions in the closure that repeat the target.</param>
internal sealed record SelfWrap(AssignmentExpressionSyntax Assignment, IReadOnlyList<ExpressionSyntax> Reads)
{
    /// <returns>The assignment around the closure to anything but a local or parameter, in whose target the name occurs.</returns>
    public static AssignmentExpressionSyntax? AssignmentAround(SyntaxNode closure, string name, SemanticModel model) =>
        closure.Ancestors().TakeWhile(outer => outer is not StatementSyntax).OfType<AssignmentExpressionSyntax>()
            .FirstOrDefault(assignment =>
                assignment.Left.DescendantTokens().Any(token => token.ValueText == name)
                && assignment.Left is not TupleExpressionSyntax
                && model.GetSymbolInfo(assignment.Left).Symbol is not (ILocalSymbol or IParameterSymbol));

    /// <returns>Null unless reading the target just before the assignment gives what the closure means, and does nothing else.</returns>
    public static SelfWrap? Of(AssignmentExpressionSyntax assignment, SyntaxNode closure, MemberIndex member)
    {
        var (target, model) = (assignment.Left, member.Model);
        var reads = closure.DescendantNodes().OfType<ExpressionSyntax>()
            .Where(node => (node.Parent as MemberAccessExpressionSyntax)?.Name != node && IsSame(WithoutThis(node), WithoutThis(target), model))
            .ToList();

        // Another use, such as `map.ContainsKey(key)`, may test for the entry or reach it by another route.
        var part = (target as MemberAccessExpressionSyntax)?.Name ?? (target as ElementAccessExpressionSyntax)?.Expression ?? target;
        var hasOtherUse = closure.DescendantNodes().Any(node => IsSame(node, part, model) && !reads.Exists(read => read.Contains(node)));
        return assignment.IsKind(SyntaxKind.SimpleAssignmentExpression)
            && assignment.Parent is ExpressionStatementSyntax or ArrowExpressionClauseSyntax or LambdaExpressionSyntax
            && target.DescendantNodesAndSelf().All(IsPartOfPath)
            && reads.Count > 0
            && !hasOtherUse
            && reads.TrueForAll(read => VariableWrite.Through(read, model) is null && NameBinding.IsEvaluated(read, model))
            && EnclosingFunction.Of(closure) == EnclosingFunction.Of(assignment)
            && !SideEffects.MayRunOtherCode(member, TextSpan.FromBounds(assignment.Right.SpanStart, closure.SpanStart))
                ? new SelfWrap(assignment, reads)
                : null;
    }

    private static ExpressionSyntax WithoutThis(ExpressionSyntax path) =>
        path is MemberAccessExpressionSyntax { Expression: ThisExpressionSyntax } access ? access.Name : path;

    private static bool IsPartOfPath(SyntaxNode node) =>
        node is SimpleNameSyntax or InstanceExpressionSyntax or LiteralExpressionSyntax or MemberAccessExpressionSyntax
            or ElementAccessExpressionSyntax or BracketedArgumentListSyntax or ArgumentSyntax or TypeOfExpressionSyntax or TypeSyntax;

    // A lambda's parameter may hide a name of the target.
    private static bool IsSame(SyntaxNode node, SyntaxNode target, SemanticModel model) =>
        SyntaxFactory.AreEquivalent(node, target, topLevel: false)
        && node.DescendantNodesAndSelf().Zip(target.DescendantNodesAndSelf(), (first, second) =>
            second is not SimpleNameSyntax || model.GetSymbolInfo(second).Symbol is not { } symbol
            || NameBinding.AreSame(model.GetSymbolInfo(first).Symbol, symbol)).All(same => same);
}
