using Microsoft.CodeAnalysis;

namespace ClosureCapture.TestSupport;

/// <summary>Short forms of diagnostics, for comparisons and failure messages.</summary>
public static class DiagnosticText
{
    /// <summary>The source text that a location covers.</summary>
    public static string Text(this Location location) => location.SourceTree?.GetText().ToString(location.SourceSpan) ?? "";

    /// <summary>The line on which a location starts, counted from 1.</summary>
    public static int Line(this Location location) => location.GetLineSpan().StartLinePosition.Line + 1;

    /// <summary>For example <c>CLO001 i@7, CLO003 total@12</c>, or <c>nothing</c>.</summary>
    public static string Summary(this IEnumerable<Diagnostic> diagnostics) =>
        string.Join(", ", diagnostics.Select(found => $"{found.Id} {found.Location.Text()}@{found.Location.Line()}").DefaultIfEmpty("nothing"));

    /// <summary>What is reported, wherever it is: for example <c>CLO001 Warning i, CLO003 Info total</c>, or <c>nothing</c>.</summary>
    public static string Verdict(this IEnumerable<Diagnostic> diagnostics, Func<Location, string>? variableAt = null) =>
        string.Join(", ", diagnostics
            .Select(found => $"{found.Id} {found.Severity} {(variableAt ?? Text)(found.Location)}")
            .Order(StringComparer.Ordinal)
            .DefaultIfEmpty("nothing"));
}
