using ClosureCapture.Analyzers.Graph;

namespace ClosureCapture.Analyzers.Flow.States;

/// <param name="IsWidened">It stands for many holds on one object, which are no longer told apart.</param>
internal sealed record Hold(Slot Slot, Shape Shape, bool IsWidened = false);
