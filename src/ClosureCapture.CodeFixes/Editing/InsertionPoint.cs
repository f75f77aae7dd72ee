namespace ClosureCapture.CodeFixes.Editing;

/// <summary>A place where new statements can go, so that they run just before <see cref="Node"/>.</summary>
internal abstract class InsertionPoint(SyntaxNode node, Layout layout)
{
    public SyntaxNode Node => node;

    /// <summary>The indentation that a new statement gets.</summary>
    public abstract string Indent { get; }

    /// <summary>Where a new declaration is visible.</summary>
    public virtual TextSpan Scope => node.Span;

    protected Layout Layout => layout;

    /// <summary>The code that is reshaped if statements are inserted here for <paramref name="closure"/>.</summary>
    public virtual TextSpan ExtentWith(SyntaxNode closure) => node.Span;

    public abstract Edits Insert(IReadOnlyList<string> statements, Edits edits);

    protected string Lines(IEnumerable<string> statements) => string.Concat(statements.Select(statement => Indent + statement + layout.NewLine));

    /// <summary>Puts the node on a line of its own, keeping any comment between it and the token before it.</summary>
    protected void BreakBefore(SyntaxToken previous, string text, Edits edits)
    {
        var gap = node.SyntaxTree.GetText().ToString(TextSpan.FromBounds(previous.Span.End, node.SpanStart));
        edits.Replace(TextSpan.FromBounds(previous.Span.End + gap.TrimEnd().Length, node.SpanStart), text);
    }
}
