using ClosureCapture.CodeFixes.Editing;
using ClosureCapture.CodeFixes.Sites;

namespace ClosureCapture.CodeFixes.Rewrites;

/// <summary>Finds where a declaration can go so that a node sees it.</summary>
internal static class Slots
{
    /// <summary>The slots around <paramref name="node"/>, nearest first; but an <c>else if</c> is split only as a second choice.</summary>
    public static IEnumerable<Slot> Around(SyntaxNode node, Site site) =>
        node.AncestorsAndSelf()
            .SelectMany(outer => At(outer, site))
            .Where(slot => Directives.AreBalanced(site.Root, slot.Node.Span))
            .Where(slot => Directives.AreBalanced(site.Root, TextSpan.FromBounds(slot.Node.SpanStart, node.Span.End)));

    private static IEnumerable<Slot> At(SyntaxNode node, Site site)
    {
        if (BodySlot.For(node, site.Model, site.Layout) is { } body)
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
                yield return new StatementSlot(anchor, site.Layout);
            }
        }
    }
}
