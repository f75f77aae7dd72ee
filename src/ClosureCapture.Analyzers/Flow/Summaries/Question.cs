using ClosureCapture.Analyzers.Flow.Graph;
using ClosureCapture.Analyzers.Flow.Holding;

namespace ClosureCapture.Analyzers.Flow.Summaries;

/// <summary>What does this method do with a value of this shape that comes in at this port?</summary>
/// <param name="Depth">How many calls in a row have passed on an object that only contains the closure.</param>
internal sealed record Question(IMethodSymbol Method, Port Port, Shape Shape, int Depth);
