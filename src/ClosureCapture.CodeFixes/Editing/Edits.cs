namespace ClosureCapture.CodeFixes.Editing;

/// <summary>
/// Changes to a text, all in the positions of the original. The fixes edit text and run no formatter, so every character
/// that they do not name stays as it was.
/// </summary>
internal sealed class Edits
{
    private readonly List<TextChange> changes = [];
    private readonly List<TextChange> indents = [];

    /// <summary>Insertions at one position keep the order in which they were made.</summary>
    public Edits Insert(int position, string text) => Replace(new TextSpan(position, 0), text);

    public Edits Replace(TextSpan span, string text)
    {
        changes.Add(new TextChange(span, text));
        return this;
    }

    /// <summary>Like <see cref="Insert"/>, but yields to a change that replaces the line.</summary>
    public void Indent(int lineStart, string indentation) => indents.Add(new TextChange(new TextSpan(lineStart, 0), indentation));

    public IEnumerable<TextChange> ToChanges() =>
        indents.Where(indent => !changes.Exists(change => change.Span.Start < indent.Span.Start && indent.Span.Start <= change.Span.End))
            .Concat(changes);
}
