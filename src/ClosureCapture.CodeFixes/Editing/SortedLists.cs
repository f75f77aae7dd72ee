namespace ClosureCapture.CodeFixes.Editing;

/// <summary>Searches lists that are in source order.</summary>
internal static class SortedLists
{
    public static IEnumerable<T> StartingIn<T>(this IReadOnlyList<T> items, TextSpan span, Func<T, int> startOf)
    {
        for (var index = items.CountBefore(span.Start, startOf); index < items.Count && startOf(items[index]) < span.End; index++)
        {
            yield return items[index];
        }
    }

    public static int CountBefore<T>(this IReadOnlyList<T> items, int position, Func<T, int> positionOf)
    {
        var (low, high) = (0, items.Count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = positionOf(items[middle]) < position ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
