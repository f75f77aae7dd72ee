using ClosureCapture.Analyzers.Captures;

namespace ClosureCapture.Analyzers.Rules;

/// <summary>Something that happens to a variable, after which a closure should not read it.</summary>
/// <param name="Use">The mention that does it.</param>
/// <param name="Operation">What makes it happen in <paramref name="Host"/>: the write itself, or a call of the local function that writes.</param>
internal sealed record Event(Use Use, IOperation Operation, Closure? Host)
{
    /// <summary>The mention that says what is done: for a variable that is passed by <c>ref</c>, the callee's one write to its parameter.</summary>
    public Use Effect { get => field ?? Use; init; }
}
