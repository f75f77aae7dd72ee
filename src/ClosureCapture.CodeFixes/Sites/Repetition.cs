namespace ClosureCapture.CodeFixes.Sites;

/// <summary>The ways in which code can run again: loops and backward jumps.</summary>
internal static class Repetition
{
    /// <returns>The loops around <paramref name="node"/> that run it more than once, each with the part of it that repeats.</returns>
    public static IEnumerable<(StatementSyntax Loop, TextSpan Repeated, StatementSyntax Body)> LoopsAround(SyntaxNode node)
    {
        foreach (var loop in node.Ancestors().OfType<StatementSyntax>())
        {
            var (start, body) = loop switch
            {
                ForStatementSyntax @for => (@for.FirstSemicolonToken.SpanStart, @for.Statement),
                CommonForEachStatementSyntax each => (each.CloseParenToken.SpanStart, each.Statement),
                WhileStatementSyntax @while => (loop.SpanStart, @while.Statement),
                DoStatementSyntax @do => (loop.SpanStart, @do.Statement),
                _ => default,
            };
            if (body is not null && node.SpanStart >= start)
            {
                yield return (loop, TextSpan.FromBounds(start, loop.Span.End), body);
            }
        }
    }

    /// <returns>For each <c>goto</c> that may lead backwards, the labelled statement or first switch section, and the jump.</returns>
    public static IEnumerable<(SyntaxNode Target, GotoStatementSyntax Jump)> BackwardJumps(IReadOnlyList<SyntaxNode> member)
    {
        var statements = member.SelectMany(part => part.DescendantNodes())
            .Where(node => node is LabeledStatementSyntax or GotoStatementSyntax)
            .ToList();
        var labels = statements.OfType<LabeledStatementSyntax>().ToLookup(label => label.Identifier.ValueText);
        return
            from jump in statements.OfType<GotoStatementSyntax>()
            from target in jump.IsKind(SyntaxKind.GotoStatement)
                ? labels[(jump.Expression as IdentifierNameSyntax)?.Identifier.ValueText ?? ""]
                : jump.Ancestors().OfType<SwitchStatementSyntax>().Take(1).Select(@switch => (SyntaxNode)@switch.Sections[0])
            where target.SpanStart < jump.SpanStart && ScopeOf(target).Span.Contains(jump.Span)
            select (target, jump);
    }

    /// <summary>
    /// Whether a jump can run a declaration beside <paramref name="statement"/> again. That makes no new variable; only entering its scope does.
    /// </summary>
    public static bool RepeatsInOneScope(StatementSyntax statement) =>
        statement.Parent is BlockSyntax or SwitchSectionSyntax or GlobalStatementSyntax or LabeledStatementSyntax
        && BackwardJumps(Functions.MemberAround(statement))
            .Any(jump => ScopeOf(jump.Target) == ScopeOf(statement) && jump.Target.SpanStart <= statement.SpanStart);

    private static SyntaxNode ScopeOf(SyntaxNode node) =>
        node.Ancestors().First(outer => outer is BlockSyntax or SwitchStatementSyntax or CompilationUnitSyntax);
}
