using ClosureCapture.Analyzers.Graph;

namespace ClosureCapture.Analyzers.Flow.Transfers;

/// <summary>
/// Bounds the work on one member, or on one of its calls, in proportion to the code that is read. It counts work, not time,
/// so the machine's speed changes no answer. What is learned once it is spent may be incomplete, and must lead to no warning.
/// </summary>
internal sealed class Budget(CancellationToken cancellationToken)
{
    private const int Base = 50_000;
    private const int ForEachStep = 20;
    private const int ForEachBody = 100;

    private readonly HashSet<FunctionGraph> functions = [];
    private long left = Base;

    public bool IsSpent { get; private set; }

    /// <summary>A closure earns the work that it takes to follow it. An object can lead anywhere, so each body that it leads to costs.</summary>
    public void Admit(FunctionGraph function, bool followsObject = false) =>
        left += !functions.Add(function) ? 0 : followsObject ? -ForEachBody : (long)function.Steps.Count * ForEachStep;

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
