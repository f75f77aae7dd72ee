namespace ClosureCapture.CodeFixes.Editing;

/// <summary>The place before a statement. One that is not in a list of statements gets braces.</summary>
/// <param name="ownBlock">Whether to add braces in any case.</param>
internal sealed class BeforeStatement(StatementSyntax anchor, Layout layout, bool ownBlock = false) : InsertionPoint(anchor, layout)
{
    public override string Indent => IsListed && !ownBlock || IsIndentedBody ? Layout.IndentAt(Node.SpanStart) : OwnerIndent + Layout.Unit;

    public override TextSpan Scope => !IsListed || ownBlock
        ? Node.Span
        : Node.Ancestors().First(outer => outer is BlockSyntax or SwitchStatementSyntax or CompilationUnitSyntax) is var list
            && list is CompilationUnitSyntax unit
            ? TextSpan.FromBounds(unit.Members[0].SpanStart, unit.Members.Last(member => member is GlobalStatementSyntax).Span.End)
            : list.Span;

    private bool IsListed => Node.Parent is BlockSyntax or SwitchSectionSyntax or GlobalStatementSyntax or LabeledStatementSyntax;

    private string OwnerIndent => Layout.IndentAt(IsListed ? Node.SpanStart : Node.Parent!.SpanStart);

    private bool IsIndentedBody => Layout.StartsLine(Node.SpanStart) && Layout.IndentAt(Node.SpanStart).Length > OwnerIndent.Length;

    public override TextSpan ExtentWith(SyntaxNode closure) => IsListed && !ownBlock ? closure.Span : Node.Span;

    public override Edits Insert(IReadOnlyList<string> statements, Edits edits)
    {
        var startsLine = Layout.StartsLine(Node.SpanStart);
        var (lines, inline) = (Lines(statements), string.Join(" ", statements) + " ");
        if (IsListed && !ownBlock)
        {
            return startsLine ? edits.Insert(Layout.Above(Node), lines) : edits.Insert(Node.SpanStart, inline);
        }

        var (previous, last) = (Node.GetFirstToken().GetPreviousToken(), Node.GetLastToken());
        if (!Layout.EndsLine(last) || IsListed && !startsLine)
        {
            return edits.Insert(Node.SpanStart, "{ " + inline).Insert(Node.Span.End, " }");
        }

        if (!startsLine)
        {
            BreakBefore(previous, Open(previous) + Layout.NewLine + lines + Indent, edits);
        }
        else if (Open(previous) == " {" && !IsListed)
        {
            edits.Insert(previous.Span.End, " {").Insert(Layout.Above(Node), lines);
        }
        else
        {
            edits.Insert(Layout.Above(Node), OwnerIndent + "{" + Layout.NewLine + lines);
        }

        if (!IsIndentedBody)
        {
            edits.Insert(Node.SpanStart, startsLine ? Layout.Unit : "");
            Layout.IndentRest(Node, edits);
        }

        return edits.Insert(Layout.EndOf(last), Layout.NewLine + OwnerIndent + "}");
    }

    // Across a directive, the brace stays with the statement.
    private string Open(SyntaxToken previous) =>
        previous.GetNextToken().ContainsDirectives ? Layout.NewLine + OwnerIndent + "{" : Layout.OpenBrace(OwnerIndent);
}
