namespace ClosureCapture.Analyzers.Common;

/// <summary>Searches lists of positions that are in ascending order.</summary>
internal static class Positions
{
    /// <returns>The index of the position, or else of the next greater one; the count if there is neither.</returns>
    public static int IndexFrom(this List<int> positions, int position) =>
        positions.BinarySearch(position) is var found && found < 0 ? ~found : found;

    /// <returns><see cref="int.MaxValue"/> if there is none.</returns>
    public static int FirstFrom(this List<int> positions, int position) =>
        positions.IndexFrom(position) is var index && index < positions.Count ? positions[index] : int.MaxValue;
}
