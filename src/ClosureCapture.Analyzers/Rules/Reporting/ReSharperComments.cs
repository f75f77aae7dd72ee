using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using ClosureCapture.Analyzers.Captures;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace ClosureCapture.Analyzers.Rules.Reporting;

/// <summary>Honours <c>// ReSharper disable</c> comments, so that a team keeps the triage it has done.</summary>
internal static class ReSharperComments
{
    private static readonly char[] Separators = [' ', '\t', '\r', '\n', ',', '/', '*'];

    // A file is scanned once for an inspection, however many reads are asked about.
    private static readonly ConditionalWeakTable<SyntaxTree, ConcurrentDictionary<string, int[]>> EdgesByTree = new();

    public static bool Disable(string inspection, SyntaxNode read, CancellationToken cancellationToken)
    {
        var tree = read.SyntaxTree;
        var edges = EdgesByTree.GetOrCreateValue(tree).GetOrAdd(inspection, _ =>
            MayHaveAny(tree, cancellationToken) ? Edges(DisabledSpans(tree, inspection, cancellationToken)) : []);
        var found = Array.BinarySearch(edges, read.SpanStart);
        var edgesPassed = found >= 0 ? found + 1 : ~found;
        return edgesPassed % 2 == 1;
    }

    private static bool MayHaveAny(SyntaxTree tree, CancellationToken cancellationToken) =>
        tree.GetText(cancellationToken).ToString().IndexOf("ReSharper", StringComparison.OrdinalIgnoreCase) >= 0;

    private static List<TextSpan> DisabledSpans(SyntaxTree tree, string inspection, CancellationToken cancellationToken)
    {
        var spans = new List<TextSpan>();

        // As in ReSharper, a range ignores blocks, does not nest, and is ended only by the name that began it.
        var rangeStarts = new Dictionary<string, int>();
        foreach (var trivia in tree.GetRoot(cancellationToken).DescendantTrivia())
        {
            switch (Parse(trivia, inspection))
            {
                case (Command.DisableOnce, _):
                    spans.Add(CodeAfter(trivia, tree.GetText(cancellationToken)));
                    break;
                case (Command.Disable, var name) when !rangeStarts.ContainsKey(name):
                    rangeStarts.Add(name, trivia.SpanStart);
                    break;
                case (Command.Restore, var name) when rangeStarts.TryGetValue(name, out var start):
                    spans.Add(TextSpan.FromBounds(start, trivia.SpanStart));
                    rangeStarts.Remove(name);
                    break;
            }
        }

        spans.AddRange(rangeStarts.Values.Select(start => TextSpan.FromBounds(start, tree.Length)));
        return spans;
    }

    /// <summary>The command in a comment that is about the inspection, and the name that it uses: the inspection's or "All".</summary>
    private static (Command Command, string Name)? Parse(SyntaxTrivia trivia, string inspection)
    {
        if (trivia.Kind() is not (SyntaxKind.SingleLineCommentTrivia or SyntaxKind.MultiLineCommentTrivia
            or SyntaxKind.SingleLineDocumentationCommentTrivia))
        {
            return null;
        }

        var words = trivia.ToString().ToUpperInvariant().Split(Separators, StringSplitOptions.RemoveEmptyEntries);
        if (words.Length < 3 || words[0] != "RESHARPER" || words[1] is not ("DISABLE" or "RESTORE"))
        {
            return null;
        }

        var isOnce = words[1] == "DISABLE" && words[2] == "ONCE";
        var command = isOnce ? Command.DisableOnce : words[1] == "DISABLE" ? Command.Disable : Command.Restore;

        // Further on, "all" is more likely a word of the reason given.
        if (words.ElementAtOrDefault(isOnce ? 3 : 2) == "ALL")
        {
            return (command, "All");
        }

        return words.Contains(inspection.ToUpperInvariant()) ? (command, inspection) : null;
    }

    /// <summary>The largest piece of syntax that starts right after the comment, and at least the rest of that line.</summary>
    private static TextSpan CodeAfter(SyntaxTrivia comment, SourceText text)
    {
        var token = comment.SpanStart < comment.Token.SpanStart ? comment.Token : comment.Token.GetNextToken();
        if (token.IsKind(SyntaxKind.None))
        {
            return default;
        }

        var end = text.Lines.GetLineFromPosition(token.SpanStart).End;
        for (var node = token.Parent; node is { Parent: not null } && node.SpanStart == token.SpanStart; node = node.Parent)
        {
            end = Math.Max(end, node.Span.End);
        }

        return TextSpan.FromBounds(token.SpanStart, end);
    }

    /// <summary>The starts and ends, in turn and strictly rising, of the union of the spans.</summary>
    private static int[] Edges(List<TextSpan> spans)
    {
        var edges = new List<int>();
        foreach (var span in spans.Where(span => !span.IsEmpty).OrderBy(span => span.Start))
        {
            var last = edges.Count - 1;
            if (last >= 0 && span.Start <= edges[last])
            {
                edges[last] = Math.Max(edges[last], span.End);
            }
            else
            {
                edges.Add(span.Start);
                edges.Add(span.End);
            }
        }

        return edges.ToArray();
    }

    private enum Command
    {
        Disable,
        DisableOnce,
        Restore,
    }
}
