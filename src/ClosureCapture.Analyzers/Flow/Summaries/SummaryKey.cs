using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Flow.Transfers;
using ClosureCapture.Analyzers.Graph;

namespace ClosureCapture.Analyzers.Flow.Summaries;

/// <summary>What does this body do with a value of this shape that comes in at this port?</summary>
/// <param name="Depth">How many calls in a row have passed on an object that only contains the closure.</param>
/// <param name="AsksForAliases">The value is put at the port after the call; see <see cref="ICallees.AliasesAfter"/>.</param>
internal sealed record SummaryKey(IMethodSymbol Method, Port Port, Shape Shape, CallContext Context, int Depth, bool AsksForAliases = false);
