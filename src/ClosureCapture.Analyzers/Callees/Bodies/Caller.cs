using ClosureCapture.Analyzers.Flow.Summaries;

namespace ClosureCapture.Analyzers.Callees.Bodies;

/// <summary>The function whose calls are being summarized.</summary>
/// <param name="Key">What is asked about it; null for the member under analysis.</param>
/// <param name="Solver">The solver that asks; null for the member under analysis.</param>
/// <param name="IsUnderLibrary">Whether the way from the member under analysis to it leads through another assembly.</param>
internal sealed record Caller(CallContext Context, SummaryKey? Key = null, SummarySolver? Solver = null, bool IsUnderLibrary = false);
