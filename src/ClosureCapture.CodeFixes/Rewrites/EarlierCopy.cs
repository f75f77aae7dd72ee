using ClosureCapture.CodeFixes.Editing;
using ClosureCapture.CodeFixes.Sites;

namespace ClosureCapture.CodeFixes.Rewrites;

/// <summary>Finds a copy that was made for another closure over the same variable, and still has its value.</summary>
internal static class EarlierCopy
{
    /// <param name="slot">Where a new copy would go.</param>
    /// <returns>The copy's name, or null if there is none.</returns>
    public static string? Of(Variable variable, Site site, Slot slot) =>
        site.Model.LookupSymbols(site.Closure.SpanStart).OfType<ILocalSymbol>()
            .Where(local => !local.IsRef && local.Name.StartsWith(Names.CopyOf(variable), StringComparison.Ordinal))
            .Where(local => SymbolEqualityComparer.Default.Equals(local.Type, variable.Type))
            .OrderBy(local => local.Name, StringComparer.Ordinal)
            .Where(local => TakesCurrentValue(local, variable, site, slot))
            .Select(local => new Variable(local, site.Closure, site.Model))
            .FirstOrDefault(copy =>
                copy.Writes.Count == 0
                && !copy.MayChangeAfter(site.Closure)
                && variable.UsesIn(site.Closure).All(read => Symbols.IsVisible(copy.Symbol, read.SpanStart, site.Model)))
            ?.Name;

    private static bool TakesCurrentValue(ILocalSymbol local, Variable variable, Site site, Slot slot) =>
        local.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() is VariableDeclaratorSyntax declarator
        && declarator is { Initializer.Value: SimpleNameSyntax source, Parent.Parent: LocalDeclarationStatementSyntax statement }
        && variable.Uses.Contains(source)
        && statement.Span.End <= slot.Node.SpanStart
        && Functions.Around(statement) == Functions.Around(site.Closure)
        && !variable.MayChangeBetween(statement, site.Closure)
        && Directives.AreBalanced(site.Root, TextSpan.FromBounds(statement.SpanStart, site.Closure.Span.End));
}
