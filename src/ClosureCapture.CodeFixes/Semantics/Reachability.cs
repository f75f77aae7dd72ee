namespace ClosureCapture.CodeFixes.Semantics;

/// <summary>Follows the paths through one iteration. In doubt a path exists.</summary>
internal sealed class Reachability
{
    private const int Deepest = 200;

    private readonly SyntaxNode body;
    private readonly HashSet<SyntaxNode> sources;
    private readonly HashSet<SyntaxNode> barriers;
    private readonly HashSet<SyntaxNode> relevant = [];
    private readonly HashSet<SyntaxNode> reached = [];

    // Whether any path has come to a `break` or `continue` of an inner statement, or to a place where it may throw.
    private bool hasJumped;
    private bool wasOnPath;

    /// <param name="sources">Where the paths start, or null for the start of the iteration.</param>
    /// <param name="barriers">Where they end.</param>
    /// <param name="asked">The nodes that <see cref="Reaches"/> will be asked about.</param>
    public Reachability(SyntaxNode body, IEnumerable<SyntaxNode>? sources, IEnumerable<SyntaxNode> barriers, IEnumerable<SyntaxNode> asked)
    {
        (this.body, this.sources, this.barriers) = (body, [.. sources ?? []], [.. barriers]);
        foreach (var node in this.sources.Concat(this.barriers).Concat(asked))
        {
            _ = node.AncestorsAndSelf().All(relevant.Add);
        }

        var fallsOffEnd = Visit(body, sources is null, 0);
        ReachesEnd |= fallsOffEnd;
    }

    /// <summary>Whether a path leaves the iteration other than by an exception.</summary>
    public bool ReachesEnd { get; private set; }

    public bool Reaches(SyntaxNode node) => reached.Contains(node);

    /// <returns>Whether a path goes on after the node.</returns>
    private bool Visit(SyntaxNode? node, bool isOnPath, int depth)
    {
        if (node is null
            || node is not (StatementSyntax or GlobalStatementSyntax or ElseClauseSyntax or SwitchSectionSyntax) && !relevant.Contains(node))
        {
            return isOnPath;
        }

        if (depth > Deepest)
        {
            reached.UnionWith(relevant);
            return true;
        }

        var after = VisitChildren(node, isOnPath, depth + 1);
        if (after)
        {
            reached.Add(node);
        }

        after = sources.Contains(node) || after && !barriers.Contains(node);
        wasOnPath |= after;
        return after;
    }

    private bool VisitChildren(SyntaxNode node, bool isOnPath, int depth)
    {
        bool InOrder(IEnumerable<SyntaxNode> nodes, bool start) => nodes.Aggregate(start, (state, child) => Visit(child, state, depth));

        bool OneOf(SyntaxNode choice, params IEnumerable<SyntaxNode?> branches) =>
            VisitEach(branches, Visit(choice, isOnPath, depth), depth);

        switch (node)
        {
            case LocalFunctionStatementSyntax:
                return isOnPath;
            case AnonymousFunctionExpressionSyntax or QueryExpressionSyntax:
                reached.UnionWith(isOnPath ? node.DescendantNodes(relevant.Contains) : []);
                return isOnPath || node.DescendantNodes(relevant.Contains).Any(sources.Contains);
            case IfStatementSyntax choice:
                return OneOf(choice.Condition, choice.Statement, choice.Else);
            case ConditionalExpressionSyntax choice:
                return OneOf(choice.Condition, choice.WhenTrue, choice.WhenFalse);
            case SwitchExpressionSyntax choice:
                return OneOf(choice.GoverningExpression, choice.Arms);
            case ConditionalAccessExpressionSyntax access:
                return OneOf(access.Expression, access.WhenNotNull, null);
            case BinaryExpressionSyntax binary
                when binary.Kind() is SyntaxKind.LogicalAndExpression or SyntaxKind.LogicalOrExpression or SyntaxKind.CoalesceExpression:
                return OneOf(binary.Left, binary.Right, null);
            case SwitchStatementSyntax choice:
                var hasDefault = choice.Sections.Any(section => section.Labels.Any(SyntaxKind.DefaultSwitchLabel));
                return WithJumps(() => OneOf(choice.Expression, hasDefault ? choice.Sections : choice.Sections.Append(null)));
            case WhileStatementSyntax loop:
                return WithJumps(() => OneOf(loop.Condition, loop.Statement, null));
            case ForStatementSyntax or CommonForEachStatementSyntax or DoStatementSyntax:
                return WithJumps(() => node.ChildNodes().Aggregate(isOnPath, (state, child) => Visit(child, state, depth) || state));
            case TryStatementSyntax attempt:
                return VisitTry(attempt, isOnPath, depth);
            case ThrowStatementSyntax:
                InOrder(node.ChildNodes(), isOnPath);
                return false;
            case BreakStatementSyntax or ContinueStatementSyntax when StaysInIteration(node):
                hasJumped |= isOnPath;
                return false;
            case BreakStatementSyntax or ContinueStatementSyntax or ReturnStatementSyntax or GotoStatementSyntax
                or YieldStatementSyntax { Expression: null }:
                var leaves = InOrder(node.ChildNodes(), isOnPath);
                ReachesEnd |= leaves;
                return leaves && node is GotoStatementSyntax;
            default:
                return InOrder(node.ChildNodes(), isOnPath);
        }
    }

    private bool VisitEach(IEnumerable<SyntaxNode?> branches, bool isOnPath, int depth) =>
        branches.Aggregate(false, (goesOn, branch) => Visit(branch, isOnPath, depth) || goesOn);

    private bool WithJumps(Func<bool> visit)
    {
        var before = hasJumped;
        hasJumped = false;
        var after = visit() || hasJumped;

        // A `continue` in a switch belongs to the loop around it.
        hasJumped |= before;
        return after;
    }

    private bool VisitTry(TryStatementSyntax attempt, bool isOnPath, int depth)
    {
        var before = wasOnPath;
        wasOnPath = isOnPath;
        var completes = Visit(attempt.Block, isOnPath, depth);
        var mayThrow = wasOnPath;
        wasOnPath |= before;
        var recovers = VisitEach(attempt.Catches.Select(handler => handler.Block), mayThrow, depth);
        return Visit(attempt.Finally?.Block, mayThrow || recovers, depth) && (completes || recovers);
    }

    private bool StaysInIteration(SyntaxNode jump) =>
        jump.Ancestors().TakeWhile(body.Contains).Any(outer =>
            outer is ForStatementSyntax or CommonForEachStatementSyntax or WhileStatementSyntax or DoStatementSyntax
            || outer is SwitchStatementSyntax && jump is BreakStatementSyntax);
}
