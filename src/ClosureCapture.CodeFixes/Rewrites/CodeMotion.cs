using ClosureCapture.CodeFixes.Editing;
using ClosureCapture.CodeFixes.Semantics;

namespace ClosureCapture.CodeFixes.Rewrites;

/// <summary>
/// What the code around a closure says about it. A closure that is moved out from under one of these may still compile, but
/// mean something else, break another build configuration, or set off another analyzer.
/// </summary>
internal static class CodeMotion
{
    /// <summary>Whether the closure's text can move to <paramref name="position"/>, which is in one of the scopes around it.</summary>
    public static bool IsSafe(int position, FixSite site)
    {
        var closure = site.Closure;
        var crossed = TextSpan.FromBounds(Math.Min(position, closure.SpanStart), Math.Max(position, closure.Span.End));
        var left = closure.Ancestors().TakeWhile(outer => position <= outer.SpanStart || position >= outer.Span.End);
        return !left.Any(GovernsItsContents)
            && Directives.AreBalanced(site.Root, crossed)
            && !Directives.Within(site.Root, crossed).Any(directive => directive is PragmaWarningDirectiveTriviaSyntax);
    }

    // An attribute may suppress a warning or name a platform. A type parameter may hide another type of its name.
    private static bool GovernsItsContents(SyntaxNode node) =>
        node is CheckedStatementSyntax or CheckedExpressionSyntax or LocalFunctionStatementSyntax { TypeParameterList: not null }
        || node is not CompilationUnitSyntax && node.ChildNodes().Any(child => child is AttributeListSyntax);
}
