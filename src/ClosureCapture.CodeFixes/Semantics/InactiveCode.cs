using System.Text.RegularExpressions;

namespace ClosureCapture.CodeFixes.Semantics;

/// <summary>The branches of <c>#if</c> that are not compiled now. They are only text, so all that can be known of them is their words.</summary>
internal static class InactiveCode
{
    private static readonly Regex Word = new(@"\w+");

    public static IEnumerable<SyntaxTrivia> In(SyntaxNode node) =>
        node.DescendantTrivia(inner => inner.ContainsDirectives).Where(trivia => trivia.IsKind(SyntaxKind.DisabledTextTrivia));

    public static IEnumerable<SyntaxTrivia> InMember(IReadOnlyList<SyntaxNode> member)
    {
        var last = member[member.Count - 1];
        if (last is not GlobalStatementSyntax)
        {
            return In(last).Where(branch => last.Span.Contains(branch.Span));
        }

        // A branch at the end of the top-level statements hangs on the token after them.
        var end = last.GetLastToken().GetNextToken(includeZeroWidth: true).SpanStart;
        return In(last.Parent!).Where(branch => branch.SpanStart < end);
    }

    public static IEnumerable<string> WordsOf(SyntaxTrivia branch) => Word.Matches(branch.ToString()).Cast<Match>().Select(word => word.Value);
}
