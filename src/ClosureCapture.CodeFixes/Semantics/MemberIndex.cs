using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using ClosureCapture.CodeFixes.Editing;

namespace ClosureCapture.CodeFixes.Semantics;

/// <summary>What the fixes look up in one member. It is gathered once, so that a member with many findings is not read again for each.</summary>
internal sealed class MemberIndex
{
    private static readonly ConditionalWeakTable<SemanticModel, ConcurrentDictionary<SyntaxNode, MemberIndex>> ByModel = new();

    private readonly Dictionary<string, List<SyntaxToken>> identifiers = [];
    private readonly ConcurrentDictionary<(SymbolKind Kind, string Name, Location? Place), CapturedVariable> variables = new();

    private MemberIndex(SyntaxNode member, SemanticModel model)
    {
        Model = model;
        Parts = member is CompilationUnitSyntax unit && unit.Members.Any(SyntaxKind.GlobalStatement)
            ? [.. unit.Members.OfType<GlobalStatementSyntax>()]
            : [member];
        Span = TextSpan.FromBounds(Parts[0].FullSpan.Start, Parts[Parts.Count - 1].FullSpan.End);
        Inactive = [.. InactiveCode.InMember(Parts)];

        var jumps = new List<GotoStatementSyntax>();
        foreach (var token in Parts.SelectMany(part => part.DescendantTokens()))
        {
            HasUsing |= token.IsKind(SyntaxKind.UsingKeyword);
            if (token.IsKind(SyntaxKind.IdentifierToken))
            {
                (identifiers.TryGetValue(token.ValueText, out var same) ? same : identifiers[token.ValueText] = []).Add(token);
            }
            else if (token.IsKind(SyntaxKind.GotoKeyword) && token.Parent is GotoStatementSyntax jump)
            {
                jumps.Add(jump);
            }
        }

        BackwardJumps = [.. jumps.SelectMany(jump => BackEdges.TargetsOf(jump, this).Select(target => (target, jump)))];
    }

    public SemanticModel Model { get; }

    /// <summary>The member's declaration, or all the top-level statements.</summary>
    public IReadOnlyList<SyntaxNode> Parts { get; }

    public TextSpan Span { get; }

    public bool HasUsing { get; }

    /// <summary>The branches of <c>#if</c> that are not compiled now.</summary>
    public IReadOnlyList<SyntaxTrivia> Inactive { get; }

    /// <summary>For each <c>goto</c> that may lead backwards, the labelled statement or first switch section, and the jump.</summary>
    public IReadOnlyList<(SyntaxNode Target, GotoStatementSyntax Jump)> BackwardJumps { get; }

    public IReadOnlyList<DelegateComparison> DelegateComparisons =>
        field ??= [.. Parts.SelectMany(part => DelegateComparison.In(part, Model))];

    public static MemberIndex Around(SyntaxNode node, SemanticModel model)
    {
        var member = node.FirstAncestorOrSelf<MemberDeclarationSyntax>() is { } declaration and not GlobalStatementSyntax
            ? declaration
            : node.SyntaxTree.GetRoot();
        return ByModel.GetOrCreateValue(model).GetOrAdd(member, _ => new MemberIndex(member, model));
    }

    /// <summary>The identifiers in <paramref name="span"/> that spell the name, in source order.</summary>
    public IEnumerable<SyntaxToken> Identifiers(string name, TextSpan span) =>
        identifiers.TryGetValue(name, out var tokens) ? tokens.StartingIn(span, token => token.SpanStart) : [];

    // The model may bind a lambda more than once, and its locals are then different objects with one location.
    public CapturedVariable VariableOf(ISymbol symbol) =>
        variables.GetOrAdd((symbol.Kind, symbol.Name, symbol.Locations.FirstOrDefault()), _ => new CapturedVariable(symbol, this));
}
