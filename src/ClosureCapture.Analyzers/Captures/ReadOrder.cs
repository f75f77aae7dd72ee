using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ClosureCapture.Analyzers.Captures;

/// <summary>When, in a run of a closure, it reads a variable.</summary>
internal static class ReadOrder
{
    public static bool ReadsAfterAwait(this Closure closure, Variable variable) => closure.FirstReadAfterAwait(variable) is not null;

    /// <summary>The first place in an async closure, after it has returned to its caller, that leads to a read.</summary>
    public static IOperation? FirstReadAfterAwait(this Closure closure, Variable variable)
    {
        if (!closure.Symbol.IsAsync)
        {
            return null;
        }

        var firstSuspension = closure.Syntax
            .DescendantNodes(node => node == closure.Syntax || node is not (AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax))
            .Select(node => SuspendsFrom(node, closure.Syntax))
            .DefaultIfEmpty(int.MaxValue)
            .Min();
        return variable.UsesByHost[closure].Select(static use => use.Reference)
            .Concat(closure.InnerSites.Where(site => site.Closure.Reaches(variable)).Select(static site => site.Operation))
            .Where(read => read.Syntax.SpanStart >= firstSuspension)
            .OrderBy(static read => read.Syntax.SpanStart)
            .FirstOrDefault();
    }

    /// <summary>Whether the closure is done with the other variable by the end of the last statement that uses this one.</summary>
    public static bool UsesLast(this Closure closure, Variable variable, Variable other)
    {
        var (last, lastOfOther) = (closure.UsesOf(variable).Last(), closure.UsesOf(other).Last());
        var statement = last.Reference.Syntax.FirstAncestorOrSelf<SyntaxNode>(static node => node is StatementSyntax or AnonymousFunctionExpressionSyntax);
        return last.Host != lastOfOther.Host || statement is null || statement.Span.End >= lastOfOther.Reference.Syntax.Span.End;
    }

    /// <summary>The position from which code can run after this node has suspended the closure.</summary>
    private static int SuspendsFrom(SyntaxNode node, SyntaxNode closure)
    {
        var position = node switch
        {
            AwaitExpressionSyntax => node.Span.End,
            CommonForEachStatementSyntax { AwaitKeyword.RawKind: not 0 } loop => loop.Expression.Span.End,
            UsingStatementSyntax { AwaitKeyword.RawKind: not 0 } => node.Span.End,
            _ => int.MaxValue,
        };
        for (var parent = node.Parent; position != int.MaxValue && parent is not null && parent != closure; node = parent, parent = parent.Parent)
        {
            position = parent switch
            {
                WhileStatementSyntax or DoStatementSyntax => parent.SpanStart,
                ForStatementSyntax loop when node != loop.Declaration => loop.FirstSemicolonToken.SpanStart,
                CommonForEachStatementSyntax loop when node == loop.Statement => node.SpanStart,
                _ => position,
            };
        }

        return position;
    }
}
