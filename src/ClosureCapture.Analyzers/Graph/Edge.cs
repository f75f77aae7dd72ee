namespace ClosureCapture.Analyzers.Graph;

/// <param name="IsBackward">Whether the edge starts another iteration.</param>
/// <param name="IsExceptional">Whether it leads to a <c>catch</c>.</param>
/// <param name="SkipsLoop">Whether it leaves a loop before the first iteration.</param>
internal sealed record Edge(Node Target, bool IsBackward = false, bool IsExceptional = false, bool SkipsLoop = false, Guard? Guard = null);
