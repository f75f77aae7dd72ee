using ClosureCapture.CodeFixes.Editing;
using ClosureCapture.CodeFixes.Semantics;

namespace ClosureCapture.CodeFixes.Rewrites;

/// <summary>Finds where a declaration can go so that a node sees it.</summary>
internal static class InsertionPoints
{
    /// <summary>The points around <paramref name="node"/>, nearest first; but an <c>else if</c> is split only as a second choice.</summary>
    public static IEnumerable<InsertionPoint> Around(SyntaxNode node, FixSite site) =>
        node.AncestorsAndSelf()
            .SelectMany(outer => At(outer, site))
            .Where(point => Directives.AreBalanced(site.Root, point.Node.Span))
            .Where(point => Directives.AreBalanced(site.Root, TextSpan.FromBounds(point.Node.SpanStart, node.Span.End)));

    private static IEnumerable<InsertionPoint> At(SyntaxNode node, FixSite site)
    {
        if (BeforeExpressionBody.For(node, site.Model, site.Layout) is { } body)
        {
            yield return body;
        }

        if (node is StatementSyntax statement and not (BlockSyntax or LabeledStatementSyntax))
        {
            var first = statement;
            while (first is IfStatementSyntax { Parent: ElseClauseSyntax { Parent: IfStatementSyntax previous } })
            {
                first = previous;
            }

            foreach (var anchor in new[] { first, statement }.Distinct())
            {
                yield return new BeforeStatement(anchor, site.Layout);
            }
        }
    }
}
