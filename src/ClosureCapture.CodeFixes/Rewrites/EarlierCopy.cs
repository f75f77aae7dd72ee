using ClosureCapture.CodeFixes.Editing;
using ClosureCapture.CodeFixes.Semantics;

namespace ClosureCapture.CodeFixes.Rewrites;

/// <summary>Finds a copy that was made for another closure over the same variable, and still has its value.</summary>
internal static class EarlierCopy
{
    /// <param name="point">Where a new copy would go.</param>
    /// <returns>The copy's name, or null if there is none.</returns>
    public static string? Of(CapturedVariable variable, FixSite site, InsertionPoint point, Reservations reservations) =>
        reservations.LastCopyOf(variable) is var (name, earlier)
        && earlier.Scope.Contains(site.Closure.Span)
        && earlier.Node.SpanStart <= point.Node.SpanStart
        && StillHolds(earlier.Node, variable, site)
            ? name
            : InSource(variable, site, point);

    private static string? InSource(CapturedVariable variable, FixSite site, InsertionPoint point) => (
        from use in variable.Uses.TakeWhile(use => use.Span.End <= point.Node.SpanStart)
        let declarator = (NameBinding.WithQualifier(use).Parent as EqualsValueClauseSyntax)?.Parent as VariableDeclaratorSyntax
        where declarator?.Parent?.Parent is LocalDeclarationStatementSyntax statement
            && declarator.Identifier.ValueText.StartsWith(Naming.CopyOf(variable), StringComparison.Ordinal)
            && statement.Span.End <= point.Node.SpanStart
            && BackEdges.ScopeOf(statement).Contains(site.Closure)
            && StillHolds(statement, variable, site)
        let copy = site.Member.VariableOf(site.Model.GetDeclaredSymbol(declarator)!)
        where SymbolEqualityComparer.Default.Equals(copy.Type, variable.Type)
            && copy.Writes.Count == 0
            && !copy.MayChangeAfter(site.Closure)
            && variable.UsesIn(site.Closure).All(read => NameBinding.IsVisible(copy.Symbol, read.SpanStart, site.Model))
        select copy.Name).FirstOrDefault();

    private static bool StillHolds(SyntaxNode madeAt, CapturedVariable variable, FixSite site) =>
        EnclosingFunction.Of(madeAt) == EnclosingFunction.Of(site.Closure)
        && !variable.MayChangeBetween(madeAt, site.Closure)
        && Directives.AreBalanced(site.Root, TextSpan.FromBounds(madeAt.SpanStart, site.Closure.Span.End));
}
