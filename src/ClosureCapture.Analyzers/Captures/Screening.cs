using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ClosureCapture.Analyzers.Captures;

/// <summary>
/// Clears most closures without a walk of the member, which would be most of what the analyzer costs. Outside a loop, a
/// closure is safe unless a name in it is assigned, passed by reference or disposed further on.
/// </summary>
internal sealed class Screening(SyntaxNode member)
{
    private readonly ChangeScan scan = new(member);

    public SyntaxNode Member => member;

    /// <summary>Outside loops, this overlooks a struct that changes only through its own methods.</summary>
    public bool IsSuspect(SyntaxNode closure)
    {
        if (scan.IsInconclusive)
        {
            return true;
        }

        if (scan.Changes.Count == 0 && !scan.HasLoop)
        {
            return false;
        }

        var span = closure.Span;
        var earliest = span.Start;
        for (var node = closure; node is not null && node != member; node = node.Parent)
        {
            // A local function can be named anywhere in the member, and so in any of its loops.
            if (ChangeScan.IsLoop(node) || (scan.HasLoop && node is LocalFunctionStatementSyntax))
            {
                return true;
            }

            earliest = node is LocalFunctionStatementSyntax || (node != closure && IsLoopBody(node)) ? 0 : earliest;
        }

        foreach (var change in scan.Changes)
        {
            if (change.DoneBy > earliest && !span.Contains(change.At) && scan.IsCapturedIn(span, change.Name))
            {
                return true;
            }
        }

        return false;
    }

    public static bool IsLoopMethod(string name) => name is "ForEach" or "Select";

    private static bool IsLoopBody(SyntaxNode node) =>
        node is AnonymousFunctionExpressionSyntax { Parent.Parent.Parent: InvocationExpressionSyntax { Expression: var callee } }
        && IsLoopMethod(callee.GetLastToken().ValueText);
}
