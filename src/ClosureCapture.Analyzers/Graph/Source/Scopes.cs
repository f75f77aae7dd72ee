using ClosureCapture.Analyzers.Captures;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.FlowAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace ClosureCapture.Analyzers.Graph.Source;

/// <summary>A branch back to the start of a region may or may not make its locals anew. The graph does not say which; the syntax does.</summary>
internal static class Scopes
{
    /// <summary>False if the loop, or the label, lies inside the variable's scope.</summary>
    public static bool IsNewAt(ILocalSymbol local, BasicBlock first, bool hasGotoLoop)
    {
        var declaration = local.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();
        var start = (first.Operations.FirstOrDefault() ?? first.BranchValue)?.Syntax;
        if (declaration is null || start is null)
        {
            return declaration is not null;
        }

        for (var (child, node) = (start, start.Parent); node is not null; (child, node) = (node, node.Parent))
        {
            var declaresIt = node.Span.Contains(declaration.Span);
            if ((hasGotoLoop && FollowsLabel(child)) || (declaresIt ? SharesCounter(node, child, declaration.Span) : LoopForms.IsLoop(node)))
            {
                return false;
            }

            if (declaresIt && (node is BlockSyntax or CompilationUnitSyntax or SwitchStatementSyntax || LoopForms.IsLoop(node)))
            {
                break;
            }
        }

        return true;
    }

    private static bool FollowsLabel(SyntaxNode node) =>
        node is StatementSyntax or GlobalStatementSyntax && node.Parent is { } list
        && list.ChildNodes().TakeWhile(earlier => earlier.SpanStart <= node.SpanStart)
            .Any(static earlier => earlier is LabeledStatementSyntax or GlobalStatementSyntax { Statement: LabeledStatementSyntax });

    private static bool SharesCounter(SyntaxNode node, SyntaxNode child, TextSpan declaration) =>
        node is ForStatementSyntax { Declaration: { } counters } && counters != child && counters.Span.Contains(declaration);
}
