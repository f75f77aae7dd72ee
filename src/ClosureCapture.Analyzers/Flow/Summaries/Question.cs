using ClosureCapture.Analyzers.Flow.Graph;
using ClosureCapture.Analyzers.Flow.Holding;

namespace ClosureCapture.Analyzers.Flow.Summaries;

/// <summary>What does this method do with a value of this shape that comes in at this port?</summary>
internal sealed record Question(IMethodSymbol Method, Port Port, Shape Shape);
