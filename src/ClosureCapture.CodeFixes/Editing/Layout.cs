using Microsoft.CodeAnalysis.Diagnostics;

namespace ClosureCapture.CodeFixes.Editing;

/// <summary>How the code around a node is laid out, so that new code can look the same.</summary>
internal sealed class Layout
{
    private const int UsualLineLength = 120;

    private static readonly string[] MultiLineQuotes = ["@\"", "@$\"", "\"\"\""];

    private readonly SourceText text;
    private readonly bool bracesOnOwnLine;
    private readonly int lineLength;

    public Layout(SyntaxNode near, AnalyzerConfigOptions options)
    {
        text = near.SyntaxTree.GetText();
        var line = text.Lines.GetLineFromPosition(near.SpanStart);
        var broken = line.EndIncludingLineBreak > line.End || line.LineNumber == 0 ? line : text.Lines[line.LineNumber - 1];
        NewLine = broken.EndIncludingLineBreak > broken.End ? text.ToString(TextSpan.FromBounds(broken.End, broken.EndIncludingLineBreak)) : "\n";

        Unit = UnitOf(near.Ancestors()) ?? ConfiguredUnit(options) ?? UnitOf(near.SyntaxTree.GetRoot().DescendantNodes()) ?? "    ";

        var block = near.Ancestors().OfType<BlockSyntax>().FirstOrDefault(block => EndsLine(block.OpenBraceToken));
        bracesOnOwnLine = block is null || StartsLine(block.SpanStart);
        lineLength = options.TryGetValue("max_line_length", out var limit) && ushort.TryParse(limit, out var columns) ? columns : UsualLineLength;
    }

    public string NewLine { get; }

    /// <summary>One level of indentation.</summary>
    public string Unit { get; }

    public static bool EndsLine(SyntaxToken token) =>
        token.TrailingTrivia.Any(SyntaxKind.EndOfLineTrivia) || token.FullSpan.End == token.SyntaxTree!.Length;

    /// <summary>The position after the token and any comment beside it, before the line break.</summary>
    public static int EndOf(SyntaxToken token) =>
        token.TrailingTrivia.IndexOf(SyntaxKind.EndOfLineTrivia) is >= 0 and var index ? token.TrailingTrivia[index].SpanStart : token.FullSpan.End;

    /// <summary>The white space with which the line at <paramref name="position"/> begins.</summary>
    public string IndentAt(int position)
    {
        var line = text.Lines.GetLineFromPosition(position);
        var end = line.Start;
        while (end < line.End && text[end] is ' ' or '\t')
        {
            end++;
        }

        return text.ToString(TextSpan.FromBounds(line.Start, end));
    }

    public bool StartsLine(int position) => LineStart(position) + IndentAt(position).Length == position;

    /// <summary>An opening brace, with the space or line break that goes before it.</summary>
    public string OpenBrace(string indent) => bracesOnOwnLine ? NewLine + indent + "{" : " {";

    /// <summary>The start of the node's line, or of the comment directly above it, which belongs to the node.</summary>
    public int Above(SyntaxNode node)
    {
        var start = LineStart(node.SpanStart);
        var visible = node.GetLeadingTrivia().Where(trivia => trivia.Kind() is not (SyntaxKind.WhitespaceTrivia or SyntaxKind.EndOfLineTrivia));
        foreach (var trivia in visible.Reverse())
        {
            var isComment = trivia.Kind() is SyntaxKind.SingleLineCommentTrivia or SyntaxKind.MultiLineCommentTrivia
                or SyntaxKind.SingleLineDocumentationCommentTrivia;
            if (!isComment || !StartsLine(trivia.FullSpan.Start) || text.Lines.IndexOf(start) - text.Lines.IndexOf(trivia.FullSpan.End - 1) > 1)
            {
                break;
            }

            start = LineStart(trivia.FullSpan.Start);
        }

        return start;
    }

    /// <summary>Indents every line of the node but its first by one more level.</summary>
    public void IndentRest(SyntaxNode node, Edits edits)
    {
        foreach (var start in MovableLines(node))
        {
            edits.Indent(start, Unit);
        }
    }

    /// <summary>The node's text, for a place where its first line is indented by <paramref name="indent"/>.</summary>
    public string Moved(SyntaxNode node, string indent)
    {
        var old = IndentAt(node.SpanStart);
        var changes = MovableLines(node)
            .Where(start => IndentAt(start).StartsWith(old, StringComparison.Ordinal))
            .Select(start => new TextChange(new TextSpan(start - node.SpanStart, old.Length), indent));
        return SourceText.From(node.ToString()).WithChanges(changes).ToString();
    }

    /// <summary><paramref name="head"/> and then the node's text, which gets a line of its own if it would make the first too long.</summary>
    public string Continued(string head, SyntaxNode node, string indent) =>
        Fits(indent + head + " " + node.ToString().Split('\r', '\n')[0] + ";")
            ? head + " " + Moved(node, indent)
            : head + NewLine + indent + Unit + Moved(node, indent + Unit);

    public bool Fits(string line) => line.Replace("\t", "    ").Length <= lineLength;

    public int LinesOf(SyntaxNode node) => text.Lines.IndexOf(node.Span.End) - text.Lines.IndexOf(node.SpanStart) + 1;

    private static string? ConfiguredUnit(AnalyzerConfigOptions options) =>
        options.TryGetValue("indent_style", out var style) && style.Equals("tab", StringComparison.OrdinalIgnoreCase)
            ? "\t"
            : options.TryGetValue("indent_size", out var size) && byte.TryParse(size, out var width) ? new string(' ', width) : null;

    // White space at the start of a line inside a string is part of the string.
    private static bool IsInString(SyntaxNode node, int position) =>
        node.FindToken(position) is var token
        && (token.SpanStart < position && position < token.Span.End
            || token.Parent!.AncestorsAndSelf().Any(outer => outer is InterpolatedStringExpressionSyntax && outer.SpanStart < position));

    private static bool MayBeInInactiveString(SyntaxNode node, int position) =>
        node.FindTrivia(position) is var trivia
        && trivia.IsKind(SyntaxKind.DisabledTextTrivia)
        && MultiLineQuotes.Any(trivia.ToString().Contains);

    private IEnumerable<int> MovableLines(SyntaxNode node)
    {
        for (var number = text.Lines.IndexOf(node.SpanStart) + 1; number <= text.Lines.IndexOf(node.Span.End); number++)
        {
            var line = text.Lines[number];
            if (!line.Span.IsEmpty && text[line.Start] != '#' && !IsInString(node, line.Start) && !MayBeInInactiveString(node, line.Start))
            {
                yield return line.Start;
            }
        }
    }

    private int LineStart(int position) => text.Lines.GetLineFromPosition(position).Start;

    private string? UnitOf(IEnumerable<SyntaxNode> nodes) =>
        nodes.Where(node => node is StatementSyntax or MemberDeclarationSyntax).Select(StepFromParent).FirstOrDefault(step => step.Length > 0);

    private string StepFromParent(SyntaxNode node)
    {
        var (inner, outer) = (IndentAt(node.SpanStart), IndentAt(node.Parent!.SpanStart));
        return inner.StartsWith(outer, StringComparison.Ordinal) ? inner.Substring(outer.Length) : "";
    }
}
