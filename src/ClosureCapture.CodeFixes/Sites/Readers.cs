using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.CodeFixes.Sites;

/// <summary>The local functions through which a closure reads its late variables, and every use of them.</summary>
internal sealed class Readers
{
    private readonly IReadOnlyList<Variable> late;
    private readonly SemanticModel model;

    public Readers(SyntaxNode closure, IReadOnlyList<LocalFunctionStatementSyntax> reached, IReadOnlyList<Variable> late, SemanticModel model)
    {
        (this.late, this.model) = (late, model);
        var candidates = reached.Append(closure).OfType<LocalFunctionStatementSyntax>()
            .Where(function => !late.Any(variable => Symbols.IsDeclaredIn(variable.Symbol, function)))
            .ToList();
        var uses = candidates.Count == 0 ? [] : Functions.MemberAround(closure).SelectMany(part => UsesIn(part, model)).ToList();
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

    public IReadOnlyList<Use> Uses { get; }

    /// <summary>The uses that are not part of one of the functions.</summary>
    public IEnumerable<Use> Entries => Uses.Where(use => !Declarations.Any(function => function.Contains(use.Name)));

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
    public IEnumerable<Variable> ReadBy(LocalFunctionStatementSyntax function)
    {
        List<SyntaxNode> bodies = [function, .. ReachedFrom(function, model)];
        return late.Where(variable => bodies.Exists(variable.IsCapturedBy));
    }

    /// <summary>Whether the function has read the variables by the time that the code around the use goes on.</summary>
    public bool RunsAtOnce(Use use) =>
        IsOverOnReturn(use)
        && Uses.Where(inner => use.Function.Contains(inner.Name)).All(inner => IsOverOnReturn(inner) && Functions.Around(inner.Name) == use.Function)
        && late.SelectMany(variable => variable.UsesIn(use.Function)).All(read => Functions.Around(read) == use.Function);

    /// <summary>
    /// Whether the delegates made at these uses may be compared, as <c>-=</c> and <c>Remove</c> do. Those that were equal
    /// may no longer be once each has values of its own. They are taken to be compared unless all go the same way.
    /// </summary>
    public bool MayBeCompared(IEnumerable<Use> uses) =>
        uses.Where(use => use.Call is null).GroupBy(use => use.Function).Any(same => same.Select(Destination).Distinct().Skip(1).Any());

    private static bool IsOverOnReturn(Use use) =>
        use.Call is { } call
        && !use.Function.DescendantNodes().Any(node => node is YieldStatementSyntax)
        && (!use.Function.Modifiers.Any(SyntaxKind.AsyncKeyword) || call.Parent is AwaitExpressionSyntax);

    private static IEnumerable<Use> UsesIn(SyntaxNode node, SemanticModel model) =>
        from name in Symbols.EvaluatedNames(node, model)
        let function = Symbols.Of(name, model) is IMethodSymbol { MethodKind: MethodKind.LocalFunction } method ? method : null
        where function is not null
        select new Use(name, (LocalFunctionStatementSyntax)function.OriginalDefinition.DeclaringSyntaxReferences[0].GetSyntax());

    private string? Destination(Use use) =>
        use.Name.Ancestors().FirstOrDefault(outer => outer is AssignmentExpressionSyntax or ArgumentListSyntax or StatementSyntax) switch
        {
            AssignmentExpressionSyntax assignment => assignment.OperatorToken.Text,
            ArgumentListSyntax { Parent: { } call } => (model.GetOperation(call) as IInvocationOperation)?.TargetMethod.Name,
            _ => null,
        };

    /// <summary>A call of a local function, or its conversion to a delegate.</summary>
    internal sealed record Use(SimpleNameSyntax Name, LocalFunctionStatementSyntax Function)
    {
        public InvocationExpressionSyntax? Call => Name.Parent as InvocationExpressionSyntax;

        public ExpressionSyntax Node => Call ?? (ExpressionSyntax)Name;
    }
}
