namespace ClosureCapture.CodeFixes.Sites;

/// <summary>A local, parameter or range variable, and when it may change. Every doubt counts as a change.</summary>
internal sealed class Variable
{
    private readonly SemanticModel model;
    private readonly IReadOnlyList<SyntaxNode> member;
    private readonly SyntaxNode owner;

    // Another build configuration may do anything to the variable in these.
    private readonly List<SyntaxTrivia> inactiveMentions;

    public Variable(ISymbol symbol, SyntaxNode near, SemanticModel model)
    {
        this.model = model;
        member = Functions.MemberAround(near);
        Symbol = symbol;
        Uses = [.. member.SelectMany(part => Symbols.EvaluatedNames(part, model)).Where(IsNamedBy)];
        Writes = [.. Uses.Select(use => Write.Through(use, model)).OfType<Write>()];
        inactiveMentions = [.. InactiveCode.InMember(member).Where(branch => InactiveCode.WordsOf(branch).Contains(symbol.Name))];
        Declaration = symbol.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();

        // A primary constructor's parameter is in effect a field, which any member may write.
        var isField = symbol is IParameterSymbol && Declaration?.Parent?.Parent is TypeDeclarationSyntax;
        owner = Functions.Around(Declaration ?? member[0].ChildNodes().First());
        HasHiddenWrites = isField || inactiveMentions.Count > 0 || Writes.Any(write => write.IsAlias || Functions.Around(write.Node) != owner);
    }

    public ISymbol Symbol { get; }

    /// <summary>The name as it must be written in source.</summary>
    public string Name => Uses.Count == 0 ? Symbol.Name : Uses[0].Identifier.Text;

    public ITypeSymbol? Type => (Symbol as ILocalSymbol)?.Type ?? (Symbol as IParameterSymbol)?.Type ?? model.GetTypeInfo(Uses[0]).Type;

    /// <summary>Whether the type can be written in source, as an anonymous type cannot.</summary>
    public bool HasNamedType => Type is { } type && HasName(type);

    /// <summary>Null for an implicit parameter, such as <c>value</c> or <c>args</c>.</summary>
    public SyntaxNode? Declaration { get; }

    public IReadOnlyList<SimpleNameSyntax> Uses { get; }

    /// <summary>The writes other than the declaration.</summary>
    public IReadOnlyList<Write> Writes { get; }

    /// <summary>Whether any call may change the variable, through a closure or a reference.</summary>
    public bool HasHiddenWrites { get; }

    public IEnumerable<SimpleNameSyntax> UsesIn(SyntaxNode node) => Uses.Where(use => node.Span.Contains(use.Span));

    /// <summary>False for the function that declares the variable, each call of which has its own.</summary>
    public bool IsCapturedBy(SyntaxNode function) => !Symbols.IsDeclaredIn(Symbol, function) && UsesIn(function).Any();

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
        var loops = Repetition.LoopsAround(use).Where(loop => loop.Loop.SpanStart >= between.Start).ToList();
        return IsWrittenIn(between)
            || Declaration is not null && between.Contains(Declaration.SpanStart)
            || loops.Exists(loop => IsWrittenIn(loop.Repeated))
            || Repetition.BackwardJumps(member).Any(jump => jump.Target.SpanStart > between.Start && jump.Target.SpanStart <= between.End)
            || (HasHiddenWrites || MayYieldToOwner(start)) && (loops.Count > 0 || Effects.MayRunOtherCode(member, between, model));
    }

    /// <summary>Whether the variable that a closure captures may change once the closure exists.</summary>
    public bool MayChangeAfter(SyntaxNode closure)
    {
        var declared = Declaration?.SpanStart ?? -1;
        var jumps = Repetition.BackwardJumps(member).ToList();
        var jumpsBack = jumps.Exists(jump => jump.Jump.SpanStart > closure.SpanStart) ? jumps.Min(jump => jump.Target.SpanStart) : int.MaxValue;

        // A local function can be called before a write that stands above it.
        var isInLocalFunction = closure.Ancestors().Any(outer => outer is LocalFunctionStatementSyntax && !outer.Span.Contains(declared));
        return HasHiddenWrites
            || declared >= jumpsBack
            || Writes.Any(write => isInLocalFunction || write.Node.Span.End > Math.Min(closure.SpanStart, jumpsBack))
            || Repetition.LoopsAround(closure).Any(loop => !loop.Body.Span.Contains(declared) && IsWrittenIn(loop.Repeated));
    }

    private static bool HasName(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol array => HasName(array.ElementType),
        INamedTypeSymbol named => !named.IsAnonymousType && named.TypeArguments.All(HasName),
        _ => true,
    };

    private bool IsNamedBy(SimpleNameSyntax name) =>
        name.Identifier.ValueText == Symbol.Name && Symbols.AreSame(model.GetSymbolInfo(name).Symbol, Symbol);

    // While a nested function is suspended, the function that declares the variable goes on.
    private bool MayYieldToOwner(SyntaxNode node) =>
        Functions.Around(node) is var function && function != owner && Writes.Count > 0
        && function.DescendantTokens().Any(token => token.Kind() is SyntaxKind.AwaitKeyword or SyntaxKind.YieldKeyword);
}
