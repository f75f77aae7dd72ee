namespace ClosureCapture.CodeFixes.Rewrites;

/// <summary>One way to write a fix. It is only a proposal until the result has been compiled and compared with the original.</summary>
/// <param name="Extent">The code that it moves or reshapes, which no other fix can edit at the same time.</param>
/// <param name="Write">Makes the edits. Listing the fixes does not need them.</param>
internal sealed record Rewrite(TextSpan Extent, Action<CodeWriter> Write)
{
    /// <summary>A call that is meant to bind to another method afterwards.</summary>
    public (IMethodSymbol From, IMethodSymbol To)? Overload { get; init; }

    /// <summary>The expressions whose place a copy takes.</summary>
    public IReadOnlyList<SyntaxNode> Hoisted { get; init; } = [];
}
