using ClosureCapture.Analyzers.Captures;

namespace ClosureCapture.Analyzers.Graph.Source;

/// <summary>The graph of a function whose source is at hand, with the way from its operations to its steps.</summary>
internal sealed class SourceGraph(SlotTable slots, SourceSteps steps, IReadOnlyList<Block> blocks, MemberCaptures captures)
    : FunctionGraph(slots, steps.List, blocks)
{
    private ILookup<SyntaxNode, CallStep>? callsBySyntax;

    public MemberCaptures Captures => captures;

    /// <summary>The step that completes an operation.</summary>
    public Step? StepOf(IOperation operation) => steps.Of(operation);

    /// <summary>The step that calls the site's closure or makes a delegate of it.</summary>
    public CallStep? OriginOf(Site site) =>
        (callsBySyntax ??= Steps.Calls.ToLookup(static call => call.Operation.Syntax))[site.Operation.Syntax]
            .FirstOrDefault(call => (call.NamedLambda ?? call.Method).OriginalDefinition.IsSameAs(site.Closure.Symbol));
}
