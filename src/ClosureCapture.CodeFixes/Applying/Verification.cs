using ClosureCapture.Analyzers.Rules;
using ClosureCapture.CodeFixes.Semantics;

namespace ClosureCapture.CodeFixes.Applying;

/// <summary>Compares a member before and after some patches. No fix is applied that fails here.</summary>
/// <param name="member">Its span in <paramref name="before"/>.</param>
internal sealed class Verification(Draft before, Draft after, TextSpan member)
{
    private readonly TextSpan edited = after.Follow(member, before);

    /// <summary>Whether it compiles with no new warning, and all that was there binds as it did.</summary>
    public async Task<bool> KeepsMeaningAsync(IReadOnlyList<Patch> patches) =>
        !after.HasErrors(edited)
        && IsSubset(Ids(await after.ProblemsAsync(edited).ConfigureAwait(false)), Ids(await before.ProblemsAsync(member).ConfigureAwait(false)))
        && IsSubset(
            Bindings.In(member, before.Model).Concat(patches.SelectMany(patch => patch.Gained)),
            Bindings.In(edited, after.Model).Concat(patches.SelectMany(patch => patch.Lost)));

    /// <summary>
    /// Whether the analyzer has a finding less for each closure that was fixed, and nothing new. Passing a disposed or refilled
    /// object as a value does not cure that bug, so it must not silence it. There was no finding before if the host ran the
    /// analyzer with settings that the workspace lacks.
    /// </summary>
    public async Task<bool> MendsAsync(int closures)
    {
        var earlier = Ids(await before.FindingsAsync(member).ConfigureAwait(false));
        var later = Ids(await after.FindingsAsync(edited).ConfigureAwait(false));
        return later.Count <= Math.Max(earlier.Count - closures, 0)
            && IsSubset(later, earlier)
            && IsSubset(earlier.Where(id => id != RuleIds.TooComplex && !FixTarget.RuleIdsServed.Contains(id)), later);
    }

    private static List<string> Ids(IEnumerable<Diagnostic> diagnostics) => [.. diagnostics.Select(diagnostic => diagnostic.Id)];

    /// <summary>Repeats count.</summary>
    private static bool IsSubset(IEnumerable<string> part, IEnumerable<string> whole)
    {
        var available = whole.ToLookup(item => item);
        return part.GroupBy(item => item).All(same => same.Count() <= available[same.Key].Count());
    }
}
