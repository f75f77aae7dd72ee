namespace ClosureCapture.CodeFixes.Semantics;

/// <summary>A local that can be declared inside a loop's body, because no iteration leaves a value in it that is looked at.</summary>
internal sealed record Redeclaration(CapturedVariable Variable, BlockSyntax Body)
{
    /// <param name="creations">Where the late closures over the variable are made. Any other closure is taken to read it at once.</param>
    /// <returns>Null if a value may be carried.</returns>
    public static Redeclaration? In(EnclosingIteration iteration, CapturedVariable variable, IEnumerable<SyntaxNode> creations, MemberIndex member) =>
        variable is { Symbol: ILocalSymbol { IsRef: false }, IsAliased: false, Declaration: VariableDeclaratorSyntax declaration }
        && iteration.Body is BlockSyntax body
        && !body.Contains(declaration)
        && !body.DescendantNodes().Any(node => node is GotoStatementSyntax)
        && iteration.Writes.All(write => write.IsDirect)
        && !IsCarriedOut(iteration, variable, member.Model)
        && !IsCarriedIn(body, variable, [.. creations.Where(body.Contains)], member)
            ? new Redeclaration(variable, body)
            : null;

    private static bool IsCarriedOut(EnclosingIteration iteration, CapturedVariable variable, SemanticModel model)
    {
        var outside = variable.Uses.Where(use => !iteration.Body.Contains(use)).ToList();
        if (outside.Count == 0)
        {
            return false;
        }

        var function = EnclosingFunction.Of(variable.Declaration!);
        return iteration.Owner is LocalFunctionStatementSyntax or not StatementSyntax
            || EnclosingFunction.Of(iteration.Owner) != function
            || outside.Exists(use => iteration.Span.Contains(use.Span) || EnclosingFunction.Of(use) != function)
            || model.AnalyzeDataFlow(iteration.Owner) is not { Succeeded: true } flow
            || flow.DataFlowsOut.Any(live => NameBinding.AreSame(live, variable.Symbol));
    }

    /// <summary>Whether anything may look at the variable in an iteration that has not assigned it.</summary>
    private static bool IsCarriedIn(BlockSyntax body, CapturedVariable variable, List<SyntaxNode> creations, MemberIndex member)
    {
        var function = EnclosingFunction.Of(body.Statements[0]);
        var overwrites = variable.Writes.Where(write => write.Overwrites && EnclosingFunction.Of(write.Node) == function).ToList();
        var calls = NameBinding.EvaluatedNames(body, member.Model).Where(name => NamesReader(name, variable, member.Model));
        List<SyntaxNode> reads =
        [
            .. variable.UsesIn(body).Where(use => !overwrites.Exists(write => write.Name == use)).Concat(calls)
                .Where(use => !creations.Exists(creation => creation.Contains(use))),
            .. creations.SelectMany(creation => DelegateHolder.RunsIn(body, creation, member)),
        ];

        var barriers = overwrites.ConvertAll(write => write.Node);
        var unassigned = new Reachability(body, null, barriers, reads.Concat(creations));
        return reads.Exists(unassigned.Reaches) || new Reachability(body, creations.Where(unassigned.Reaches), barriers, []).ReachesEnd;
    }

    private static bool NamesReader(SimpleNameSyntax name, CapturedVariable variable, SemanticModel model) =>
        NameBinding.Of(name, model) is IMethodSymbol { MethodKind: MethodKind.LocalFunction }
        && LocalFunctionReaders.ReachedFrom(name.Parent!, model).Any(variable.IsCapturedBy);
}
