using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow.States;

namespace ClosureCapture.Analyzers.Flow.Search;

/// <summary>One way in which running a closure leads to reads of a variable.</summary>
/// <param name="Outer">The closure that the function under analysis creates or calls.</param>
/// <param name="Reader">The closure to blame if the reads are late: the outer one, or one that it makes and leaves behind.</param>
/// <param name="Run">What a run of the outer closure leaves of the reader.</param>
internal sealed record Reading(Closure Outer, Closure Reader, Variable Variable, Summary Run);
