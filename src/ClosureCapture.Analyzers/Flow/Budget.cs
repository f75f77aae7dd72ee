namespace ClosureCapture.Analyzers.Flow;

/// <summary>
/// Bounds all the work on one member, or on one callee's summary. It counts steps, not time, so that every machine gives the
/// same answer. Whatever is learned once it is spent may be incomplete, and must not lead to a warning.
/// </summary>
internal sealed class Budget(CancellationToken cancellationToken)
{
    private const int Limit = 200_000;

    private int spent;

    public bool IsSpent => spent > Limit;

    /// <returns>Whether the work may go on.</returns>
    public bool Spend(int steps)
    {
        cancellationToken.ThrowIfCancellationRequested();
        spent += IsSpent ? 0 : steps;
        return !IsSpent;
    }

    public void GiveUp() => spent = Limit + 1;
}
