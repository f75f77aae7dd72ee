namespace ClosureCapture.CodeFixes.Editing;

/// <summary>Changes to a text that do not overlap, and where they leave each position of the original.</summary>
internal sealed class PositionMap
{
    private readonly List<TextChange> changes;

    // How far the first n changes move what comes after them.
    private readonly List<int> shifts = [0];

    private PositionMap(List<TextChange> changes)
    {
        this.changes = changes;
        changes.ForEach(change => shifts.Add(shifts[shifts.Count - 1] + change.NewText!.Length - change.Span.Length));
    }

    public IReadOnlyList<TextChange> Changes => changes;

    /// <returns>Null if two of the changes overlap. Insertions at one position keep their order.</returns>
    public static PositionMap? Of(IEnumerable<TextChange> changes)
    {
        List<TextChange> ordered = [.. changes.OrderBy(change => change.Span.Start).ThenBy(change => change.Span.End)];
        return ordered.Zip(ordered.Skip(1), (first, second) => first.Span.End > second.Span.Start).Contains(true) ? null : new PositionMap(ordered);
    }

    /// <returns>Where the character at <paramref name="position"/> ends up, or null if it is replaced.</returns>
    public int? Follow(int position)
    {
        var before = changes.CountBefore(position + 1, change => change.Span.End);
        return before < changes.Count && changes[before].Span.Contains(position) ? null : position + shifts[before];
    }

    /// <summary>The span, with whatever is inserted at its ends.</summary>
    public TextSpan Follow(TextSpan span) => TextSpan.FromBounds(
        span.Start + shifts[changes.CountBefore(span.Start, change => change.Span.Start)],
        span.End + shifts[changes.CountBefore(span.End + 1, change => change.Span.End)]);
}
