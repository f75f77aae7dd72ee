namespace ClosureCapture.CodeFixes.Semantics;

/// <summary>The local functions through which a closure reads its late variables, and every use of them.</summary>
internal sealed class LocalFunctionReaders
{
    private readonly IReadOnlyList<CapturedVariable> late;
    private readonly SemanticModel model;

    public LocalFunctionReaders(
        SyntaxNode closure, IReadOnlyList<LocalFunctionStatementSyntax> reached, IReadOnlyList<CapturedVariable> late, MemberIndex member)
    {
        (this.late, this.model) = (late, member.Model);
        var candidates = reached.Append(closure).OfType<LocalFunctionStatementSyntax>()
            .Where(function => !late.Any(variable => NameBinding.IsDeclaredIn(variable.Symbol, function)))
            .ToList();
        var uses = candidates.SelectMany(function => UsesOf(function, member)).OrderBy(use => use.Name.SpanStart).ToList();
        var readers = new HashSet<LocalFunctionStatementSyntax>(candidates.Where(function => late.Any(variable => variable.IsCapturedBy(function))));
        bool UsesReader(SyntaxNode function) => uses.Exists(use => readers.Contains(use.Function) && function.Contains(use.Name));
        while (candidates.Find(function => !readers.Contains(function) && UsesReader(function)) is { } caller)
        {
            readers.Add(caller);
        }

        Declarations = [.. readers.OrderBy(function => function.SpanStart)];
        Uses = [.. uses.Where(use => readers.Contains(use.Function))];
    }

    /// <summary>Empty if the closure is an expression that reads the variables itself.</summary>
    public IReadOnlyList<LocalFunctionStatementSyntax> Declarations { get; }

    public IReadOnlyList<LocalFunctionUse> Uses { get; }

    /// <summary>The uses that are not part of one of the functions.</summary>
    public IEnumerable<LocalFunctionUse> Entries => Uses.Where(use => !Declarations.Any(function => function.Contains(use.Name)));

    /// <summary>The local functions outside <paramref name="closure"/> that it may call, directly or not.</summary>
    public static IReadOnlyList<LocalFunctionStatementSyntax> ReachedFrom(SyntaxNode closure, SemanticModel model)
    {
        List<SyntaxNode> bodies = [closure];
        for (var next = 0; next < bodies.Count; next++)
        {
            var used = UsesIn(bodies[next], model).Select(use => use.Function).Distinct();
            bodies.AddRange([.. used.Where(function => !bodies.Exists(body => body.Contains(function)))]);
        }

        return [.. bodies.Skip(1).Cast<LocalFunctionStatementSyntax>()];
    }

    /// <summary>The late variables that one of the functions reads, itself or through the others.</summary>
    public IEnumerable<CapturedVariable> ReadBy(LocalFunctionStatementSyntax function)
    {
        List<SyntaxNode> bodies = [function, .. ReachedFrom(function, model)];
        return late.Where(variable => bodies.Exists(variable.IsCapturedBy));
    }

    /// <summary>Whether the function has read the variables by the time that the code around the use goes on.</summary>
    public bool RunsAtOnce(LocalFunctionUse use) =>
        IsOverOnReturn(use)
        && Uses.Where(inner => use.Function.Contains(inner.Name))
            .All(inner => IsOverOnReturn(inner) && EnclosingFunction.Of(inner.Name) == use.Function)
        && late.SelectMany(variable => variable.UsesIn(use.Function)).All(read => EnclosingFunction.Of(read) == use.Function);

    private static bool IsOverOnReturn(LocalFunctionUse use) =>
        use.Call is { } call
        && !use.Function.DescendantNodes().Any(node => node is YieldStatementSyntax)
        && (!use.Function.Modifiers.Any(SyntaxKind.AsyncKeyword) || call.Parent is AwaitExpressionSyntax);

    private static IEnumerable<LocalFunctionUse> UsesIn(SyntaxNode node, SemanticModel model) =>
        from name in NameBinding.EvaluatedNames(node, model)
        let function = FunctionNamedBy(name, model)
        where function is not null
        select new LocalFunctionUse(name, function);

    private static IEnumerable<LocalFunctionUse> UsesOf(LocalFunctionStatementSyntax function, MemberIndex member) =>
        from token in member.Identifiers(function.Identifier.ValueText, BackEdges.ScopeOf(function).Span)
        let name = token.Parent as SimpleNameSyntax
        where name is not null && FunctionNamedBy(name, member.Model) == function && NameBinding.IsEvaluated(name, member.Model)
        select new LocalFunctionUse(name, function);

    private static LocalFunctionStatementSyntax? FunctionNamedBy(SimpleNameSyntax name, SemanticModel model) =>
        NameBinding.Of(name, model) is IMethodSymbol { MethodKind: MethodKind.LocalFunction } method
            ? (LocalFunctionStatementSyntax)method.OriginalDefinition.DeclaringSyntaxReferences[0].GetSyntax()
            : null;
}

/// <summary>A call of a local function, or its conversion to a delegate.</summary>
internal sealed record LocalFunctionUse(SimpleNameSyntax Name, LocalFunctionStatementSyntax Function)
{
    public InvocationExpressionSyntax? Call => Name.Parent as InvocationExpressionSyntax;

    public ExpressionSyntax Node => Call ?? (ExpressionSyntax)Name;
}
