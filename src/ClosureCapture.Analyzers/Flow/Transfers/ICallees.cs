using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Graph;

namespace ClosureCapture.Analyzers.Flow.Transfers;

/// <summary>The seam through which the flow analysis learns what a call does.</summary>
internal interface ICallees
{
    IMemberTraits Traits { get; }
    /// <summary>What does the call do with a closure that is in this input, in this shape?</summary>
    Summary Summarize(CallStep call, Input input, Shape shape);

    /// <summary>If a closure is put at this path of the call's result or receiver afterwards, where else is it then?</summary>
    Summary AliasesAfter(CallStep call, Port port, AccessPath path);

    /// <summary>The method's own body, for the traits that only a body shows; null if there is none to read.</summary>
    FunctionGraph? BodyOf(IMethodSymbol method);
}
