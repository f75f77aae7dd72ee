using ClosureCapture.CodeFixes.Rewrites;
using ClosureCapture.CodeFixes.Semantics;

namespace ClosureCapture.CodeFixes.Applying;

/// <summary>A rewrite that has been written out.</summary>
/// <param name="Lost">The bindings that it is meant to take away, as <see cref="Bindings"/> describes them.</param>
/// <param name="Gained">Those that must be there instead.</param>
internal sealed record Patch(CodeWriter Writer, IReadOnlyList<string> Lost, IReadOnlyList<string> Gained)
{
    public static Patch Of(Rewrite rewrite, FixSite site, Reservations reservations)
    {
        var writer = new CodeWriter(site, reservations);
        rewrite.Write(writer);
        var hoisted = rewrite.Hoisted.SelectMany(node => Bindings.In(node.Span, site.Model));
        return rewrite.Overload is var (from, to)
            ? new Patch(writer, [.. hoisted, Bindings.Describe(from)], [Bindings.Describe(to)])
            : new Patch(writer, [.. hoisted], []);
    }

    /// <summary>The changes of several patches, with each <c>using</c> once.</summary>
    public static IEnumerable<TextChange> Merge(IReadOnlyList<Patch> patches) =>
        patches.SelectMany(patch => patch.Writer.Imports)
            .OrderBy(import => UsingDirectives.SortKey(import.Key), StringComparer.Ordinal)
            .Select(import => import.Value)
            .Distinct()
            .Concat(patches.SelectMany(patch => patch.Writer.Edits.ToChanges()));
}
