using ClosureCapture.CodeFixes.Editing;

namespace ClosureCapture.CodeFixes.Semantics;

/// <summary>A local, parameter, range variable, field or property, and when one member may change it. Every doubt counts as a change.</summary>
internal sealed class CapturedVariable
{
    private readonly MemberIndex member;
    private readonly SyntaxNode owner;

    // Another build configuration may do anything to the variable in these.
    private readonly List<SyntaxTrivia> inactiveMentions;

    public CapturedVariable(ISymbol symbol, MemberIndex member)
    {
        this.member = member;
        Symbol = symbol;
        Declaration = IsMember ? null : symbol.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();
        var scope = Declaration?.Ancestors().FirstOrDefault(outer => outer is BlockSyntax or ForStatementSyntax)?.Span ?? member.Span;
        Uses = [.. member.Identifiers(symbol.Name, scope).Select(name => name.Parent).OfType<SimpleNameSyntax>().Where(IsNamedBy)];
        Writes = [.. Uses.Select(use => VariableWrite.Through(NameBinding.WithQualifier(use), member.Model)).OfType<VariableWrite>()];
        inactiveMentions = [.. member.Inactive.Where(branch => InactiveCode.WordsOf(branch).Contains(symbol.Name))];

        // A primary constructor's parameter is in effect a field, which any member may write.
        var isField = IsMember || symbol is IParameterSymbol && Declaration?.Parent?.Parent is TypeDeclarationSyntax;
        owner = EnclosingFunction.Of(Declaration ?? member.Parts[0].ChildNodes().First());
        IsAliased = inactiveMentions.Count > 0 || Writes.Any(write => write.IsAlias);
        HasHiddenWrites = isField || IsAliased || Writes.Any(write => EnclosingFunction.Of(write.Node) != owner);
    }

    public ISymbol Symbol { get; }

    public bool IsMember => Symbol is IFieldSymbol or IPropertySymbol;

    /// <summary>The name as it must be written in source.</summary>
    public string Name => Uses.Count == 0 ? Symbol.Name : Uses[0].Identifier.Text;

    public ITypeSymbol? Type => Symbol switch
    {
        ILocalSymbol local => local.Type,
        IParameterSymbol parameter => parameter.Type,
        _ => member.Model.GetTypeInfo(Uses[0]).Type,
    };

    /// <summary>Whether the type can be written in source, as an anonymous type cannot.</summary>
    public bool HasNamedType => Type is { } type && HasName(type);

    /// <summary>Null for a member, and for an implicit parameter such as <c>value</c> or <c>args</c>.</summary>
    public SyntaxNode? Declaration { get; }

    public IReadOnlyList<SimpleNameSyntax> Uses { get; }

    /// <summary>The writes other than the declaration.</summary>
    public IReadOnlyList<VariableWrite> Writes { get; }

    /// <summary>Whether it may change where <see cref="Writes"/> does not say: through a reference, or in another build configuration.</summary>
    public bool IsAliased { get; }

    /// <summary>Whether any call may change the variable, through a closure or a reference.</summary>
    public bool HasHiddenWrites { get; }

    public IEnumerable<SimpleNameSyntax> UsesIn(SyntaxNode node) => Uses.StartingIn(node.Span, use => use.SpanStart);

    /// <summary>False for the function that declares the variable, each call of which has its own.</summary>
    public bool IsCapturedBy(SyntaxNode function) => !NameBinding.IsDeclaredIn(Symbol, function) && UsesIn(function).Any();

    public bool IsWrittenIn(TextSpan span) =>
        Writes.Any(write => span.Contains(write.Node.Span)) || inactiveMentions.Exists(branch => span.Contains(branch.Span));

    /// <summary>Whether the value may change on the way from just before <paramref name="start"/> to <paramref name="use"/>.</summary>
    public bool MayChangeBetween(SyntaxNode start, SyntaxNode use)
    {
        // C# evaluates from left to right. A query and a call evaluate their own operands before they capture anything.
        var between = TextSpan.FromBounds(start.SpanStart, use switch
        {
            QueryExpressionSyntax query =>
                (query.Body.Clauses.OfType<JoinClauseSyntax>().LastOrDefault()?.InExpression ?? query.FromClause.Expression).Span.End,
            InvocationExpressionSyntax call => call.ArgumentList.CloseParenToken.SpanStart,
            _ => use.SpanStart,
        });
        var loops = BackEdges.LoopsAround(use).Where(loop => loop.Loop.SpanStart >= between.Start).ToList();
        return IsWrittenIn(between)
            || Declaration is not null && between.Contains(Declaration.SpanStart)
            || loops.Exists(loop => IsWrittenIn(loop.Repeated))
            || member.BackwardJumps.Any(jump => jump.Target.SpanStart > between.Start && jump.Target.SpanStart <= between.End)
            || (HasHiddenWrites || MayYieldToOwner(start)) && (loops.Count > 0 || SideEffects.MayRunOtherCode(member, between));
    }

    /// <summary>Whether the variable that a closure captures may change once the closure exists.</summary>
    public bool MayChangeAfter(SyntaxNode closure)
    {
        var declared = Declaration?.SpanStart ?? -1;
        var jumps = member.BackwardJumps;
        var jumpsBack = jumps.Any(jump => jump.Jump.SpanStart > closure.SpanStart) ? jumps.Min(jump => jump.Target.SpanStart) : int.MaxValue;

        // A local function can be called before a write that stands above it.
        var isInLocalFunction = closure.Ancestors().Any(outer => outer is LocalFunctionStatementSyntax && !outer.Span.Contains(declared));
        return HasHiddenWrites
            || declared >= jumpsBack
            || Writes.Any(write => isInLocalFunction || write.Node.Span.End > Math.Min(closure.SpanStart, jumpsBack))
            || BackEdges.LoopsAround(closure).Any(loop => !loop.Body.Span.Contains(declared) && IsWrittenIn(loop.Repeated));
    }

    public static bool HasName(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => HasName(array.ElementType),
        INamedTypeSymbol named => !named.IsAnonymousType && named.TypeArguments.All(HasName),
        _ => true,
    };

    private bool IsNamedBy(SimpleNameSyntax name) =>
        NameBinding.AreSame(member.Model.GetSymbolInfo(name).Symbol, Symbol) && NameBinding.IsEvaluated(name, member.Model);

    // While a nested function is suspended, the function that declares the variable goes on.
    private bool MayYieldToOwner(SyntaxNode node) =>
        EnclosingFunction.Of(node) is var function && function != owner && Writes.Count > 0
        && function.DescendantTokens().Any(token => token.Kind() is SyntaxKind.AwaitKeyword or SyntaxKind.YieldKeyword);
}
