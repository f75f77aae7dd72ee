namespace ClosureCapture.CodeFixes.Semantics;

/// <summary>The ways in which code can run again: loops and backward jumps.</summary>
internal static class BackEdges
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

    /// <returns>The labelled statements, or the first switch section, to which the jump may lead backwards.</returns>
    public static IEnumerable<SyntaxNode> TargetsOf(GotoStatementSyntax jump, MemberIndex member)
    {
        IEnumerable<SyntaxNode> targets = jump.IsKind(SyntaxKind.GotoStatement)
            ? member.Identifiers((jump.Expression as IdentifierNameSyntax)?.Identifier.ValueText ?? "", member.Span)
                .Select(name => name.Parent).OfType<LabeledStatementSyntax>()
            : jump.Ancestors().OfType<SwitchStatementSyntax>().Take(1).Select(@switch => @switch.Sections[0]);
        return targets.Where(target => target.SpanStart < jump.SpanStart && ScopeOf(target).Span.Contains(jump.Span));
    }

    /// <summary>
    /// Whether a jump can run a declaration beside <paramref name="statement"/> again. That makes no new variable; only entering its scope does.
    /// </summary>
    public static bool RepeatsInOneScope(StatementSyntax statement, MemberIndex member) =>
        statement.Parent is BlockSyntax or SwitchSectionSyntax or GlobalStatementSyntax or LabeledStatementSyntax
        && member.BackwardJumps.Any(jump => ScopeOf(jump.Target) == ScopeOf(statement) && jump.Target.SpanStart <= statement.SpanStart);

    public static SyntaxNode ScopeOf(SyntaxNode node) =>
        node.Ancestors().First(outer => outer is BlockSyntax or SwitchStatementSyntax or CompilationUnitSyntax);
}
