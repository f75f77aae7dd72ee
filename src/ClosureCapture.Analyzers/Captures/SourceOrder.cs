namespace ClosureCapture.Analyzers.Captures;

/// <summary>Compares operations by where they stand in the text, which need not be the order in which they run.</summary>
internal static class SourceOrder
{
    public static bool Contains(this IOperation? outer, IOperation inner) => outer is not null && outer.Syntax.Span.Contains(inner.Syntax.Span);

    public static bool StartsAfter(this IOperation operation, IOperation other) => operation.Syntax.SpanStart > other.Syntax.SpanStart;

    public static bool EndsBefore(this IOperation operation, IOperation other) => operation.Syntax.Span.End <= other.Syntax.SpanStart;
}
