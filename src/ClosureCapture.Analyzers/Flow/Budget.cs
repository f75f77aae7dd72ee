using ClosureCapture.Analyzers.Flow.Graph;

namespace ClosureCapture.Analyzers.Flow;

/// <summary>
/// Bounds the work on one member, or on one of its calls, in proportion to the code that is read. It counts work, not time,
/// so the machine's speed changes no answer. What is learned once it is spent may be incomplete, and must lead to no warning.
/// </summary>
internal sealed class Budget(CancellationToken cancellationToken)
{
    private const int Base = 50_000;
    private const int ForEachStep = 20;

    private readonly HashSet<FunctionGraph> functions = [];
    private long left = Base;

    public bool IsSpent { get; private set; }

    public void AllowFor(FunctionGraph function) => left += functions.Add(function) ? (long)function.Steps.Count * ForEachStep : 0;

    /// <returns>Whether the work may go on.</returns>
    public bool Spend(int units)
    {
        cancellationToken.ThrowIfCancellationRequested();
        left -= units;
        IsSpent |= left < 0;
        return !IsSpent;
    }

    public void GiveUp() => IsSpent = true;
}
