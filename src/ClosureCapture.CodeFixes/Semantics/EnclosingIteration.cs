namespace ClosureCapture.CodeFixes.Semantics;

/// <summary>One pass of the innermost loop, or one call of the innermost callback, that both makes a closure and writes a variable.</summary>
/// <param name="Owner">The loop or function; for a loop made with <c>goto</c>, the label.</param>
/// <param name="Span">All that repeats, which includes a loop's condition.</param>
/// <param name="Writes">The variable's writes in <paramref name="Span"/>.</param>
internal sealed record EnclosingIteration(SyntaxNode Owner, TextSpan Span, SyntaxNode Body, IReadOnlyList<IterationWrite> Writes)
{
    /// <returns>Null if nothing repeats both.</returns>
    public static EnclosingIteration? Around(SyntaxNode creation, CapturedVariable variable, MemberIndex member)
    {
        var loops = BackEdges.LoopsAround(creation).Select(loop => (Owner: (SyntaxNode)loop.Loop, Span: loop.Repeated, Body: (SyntaxNode)loop.Body));
        var jumps =
            from jump in member.BackwardJumps
            let span = TextSpan.FromBounds(jump.Target.SpanStart, jump.Jump.Span.End)
            where span.Contains(creation.Span)
            select (Owner: jump.Target, Span: span, Body: BackEdges.ScopeOf(jump.Target));
        var callbacks =
            from function in creation.Ancestors()
            let body = (function as AnonymousFunctionExpressionSyntax)?.Body ?? (function as LocalFunctionStatementSyntax)?.Body
            where body is not null && !NameBinding.IsDeclaredIn(variable.Symbol, function)
            select (Owner: function, body.Span, Body: (SyntaxNode)body);
        return loops.Concat(jumps).Concat(callbacks)
            .OrderBy(candidate => candidate.Span.Length)
            .Select(candidate =>
                new EnclosingIteration(candidate.Owner, candidate.Span, candidate.Body, [.. WritesIn(candidate.Span, variable, member)]))
            .FirstOrDefault(iteration => iteration.Writes.Count > 0);
    }

    /// <summary>Whether the node is in the condition or iterator that runs before the body.</summary>
    public bool IsInHeader(SyntaxNode node) => Span.Contains(node.Span) && node.Span.End <= Body.SpanStart;

    /// <summary>Whether the node is in the condition that ends a <c>do</c> loop.</summary>
    public bool IsInFooter(SyntaxNode node) => Span.Contains(node.Span) && node.SpanStart >= Body.Span.End;

    private static IEnumerable<IterationWrite> WritesIn(TextSpan span, CapturedVariable variable, MemberIndex member)
    {
        var direct = variable.Writes.Concat(AliasesOf(variable, member).SelectMany(alias => alias.Writes))
            .Where(write => span.Contains(write.Node.Span) && write.Node is not RefExpressionSyntax)
            .Select(write => new IterationWrite(write.Node, write, member.Model));
        return variable.HasHiddenWrites ? direct.Concat(WritesByCalls(span, variable, member)) : direct;
    }

    private static IEnumerable<CapturedVariable> AliasesOf(CapturedVariable variable, MemberIndex member) =>
        from write in variable.Writes
        let declarator = (write.Node as RefExpressionSyntax)?.Parent?.Parent as VariableDeclaratorSyntax
        where declarator is not null
        select member.VariableOf(member.Model.GetDeclaredSymbol(declarator)!);

    private static IEnumerable<IterationWrite> WritesByCalls(TextSpan span, CapturedVariable variable, MemberIndex member)
    {
        var model = member.Model;
        var calls = member.Parts.SelectMany(part => part.DescendantNodes(span))
            .Where(node => node is InvocationExpressionSyntax or AssignmentExpressionSyntax && span.Contains(node.Span));
        foreach (var call in calls)
        {
            List<SyntaxNode> local = [.. LocalFunctionReaders.ReachedFrom(call, model), .. CalledCode.DelegatesNamedIn(call, member)];
            foreach (var write in variable.Writes.Where(write => local.Exists(body => body.Contains(write.Node))))
            {
                yield return new IterationWrite(call, write, model);
            }

            foreach (var (name, its) in (variable.IsMember ? CalledCode.UsesOf(variable.Symbol, [call, .. local], model) : null) ?? [])
            {
                if (VariableWrite.Through(NameBinding.WithQualifier(name), its) is { } write)
                {
                    yield return new IterationWrite(call, write, its);
                }
            }
        }
    }
}

/// <summary>A write that an iteration makes.</summary>
/// <param name="At">The write itself, or the call that leads to it.</param>
internal sealed record IterationWrite(SyntaxNode At, VariableWrite Source, SemanticModel Model)
{
    public bool IsDirect => At == Source.Node;
}
