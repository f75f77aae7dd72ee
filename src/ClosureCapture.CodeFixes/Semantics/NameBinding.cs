using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.CodeFixes.Semantics;

/// <summary>What the names in a piece of code mean, and where those symbols can be seen.</summary>
internal static class NameBinding
{
    /// <summary>The names under <paramref name="node"/> that are evaluated: not those in <c>nameof</c>, or that label an argument.</summary>
    public static IEnumerable<SimpleNameSyntax> EvaluatedNames(SyntaxNode node, SemanticModel model) =>
        node.DescendantNodesAndSelf(inner => inner is not (NameColonSyntax or NameEqualsSyntax) && !IsNameOf(inner, model))
            .OfType<SimpleNameSyntax>();

    public static bool IsEvaluated(ExpressionSyntax name, SemanticModel model) =>
        !name.Ancestors().TakeWhile(outer => outer is not StatementSyntax)
            .Any(outer => outer is NameColonSyntax or NameEqualsSyntax || IsNameOf(outer, model));

    /// <summary>The <c>this.count</c> or <c>Tally.Count</c> that ends in the name, or else the name itself.</summary>
    public static ExpressionSyntax WithQualifier(SimpleNameSyntax name) =>
        name.Parent is MemberAccessExpressionSyntax access && access.Name == name ? access : name;

    /// <summary>The variables that <paramref name="body"/> itself captures, in the order of their first use.</summary>
    public static IEnumerable<ISymbol> CapturedBy(SyntaxNode body, SemanticModel model) =>
        EvaluatedNames(body, model)
            .Select(name => model.GetSymbolInfo(name).Symbol)
            .OfType<ISymbol>()
            .Where(symbol => symbol is ILocalSymbol { IsConst: false } or IParameterSymbol or IRangeVariableSymbol && !IsDeclaredIn(symbol, body))
            .GroupBy(symbol => symbol.Name, (_, same) => same.First());

    /// <summary>The operations of the code under <paramref name="root"/> that lies in <paramref name="span"/>.</summary>
    public static IEnumerable<IOperation> OperationsIn(SyntaxNode root, TextSpan span, SemanticModel model)
    {
        // One operation covers all the nodes below it.
        IOperation? Body(SyntaxNode node) => node is not CompilationUnitSyntax && span.Contains(node.Span) ? model.GetOperation(node) : null;

        return root.DescendantNodesAndSelf(span, node => Body(node) is null).SelectMany(node => Body(node).DescendantsAndSelf());
    }

    /// <summary>What a name means. A method group that is converted to <c>Delegate</c> or <c>object</c> has only a candidate.</summary>
    public static ISymbol? Of(SimpleNameSyntax name, SemanticModel model) =>
        model.GetSymbolInfo(name) is var info && info.CandidateSymbols.Length == 1 ? info.CandidateSymbols[0] : info.Symbol;

    public static bool IsDeclaredIn(ISymbol symbol, SyntaxNode node) =>
        symbol.Locations.Any(location => location.SourceTree == node.SyntaxTree && node.Span.Contains(location.SourceSpan));

    /// <summary>Whether the symbol's name means that symbol at <paramref name="position"/>.</summary>
    public static bool IsVisible(ISymbol symbol, int position, SemanticModel model) =>
        model.LookupSymbols(position, name: symbol.Name).Any(found => AreSame(found, symbol));

    // The model may bind a lambda more than once, and its locals are then different objects with one location.
    public static bool AreSame(ISymbol? first, ISymbol second) =>
        first is not null && first.Kind == second.Kind && first.Name == second.Name && first.Locations.SequenceEqual(second.Locations);

    private static bool IsNameOf(SyntaxNode node, SemanticModel model) =>
        node is InvocationExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.Text: "nameof" } }
        && model.GetConstantValue(node).HasValue;
}
