using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace ClosureCapture.Analyzers.Captures;

/// <summary>
/// Clears most closures without a walk of the member, which would be most of what the analyzer costs. Outside a loop, a
/// closure is safe unless a name in it is assigned, passed by reference or disposed further on.
/// </summary>
internal static class Screening
{
    // One thread goes through a member's closures in a row, and a table of all members would cost as much as scanning them.
    // The reference is weak so that a thread keeps no syntax tree alive.
    [ThreadStatic]
    private static WeakReference<ChangeScan?>? latestScan;

    /// <summary>Outside loops, this overlooks a struct that changes only through its own methods.</summary>
    public static bool IsSuspect(SyntaxNode closure, SyntaxNode member)
    {
        var scan = ScanOf(member);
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
            if (LoopSyntax.IsLoop(node) || (scan.HasLoop && node is LocalFunctionStatementSyntax))
            {
                return true;
            }

            earliest = node is LocalFunctionStatementSyntax || (node != closure && IsLoopBody(node)) ? 0 : earliest;
        }

        foreach (var change in scan.Changes)
        {
            if (change.DoneBy > earliest && !span.Contains(change.At) && IsCaptured(change.Name, span, scan.Text))
            {
                return true;
            }
        }

        return false;
    }

    // A captured variable is named inside the closure, and declared before it.
    private static bool IsCaptured(string name, TextSpan closure, MemberText text) =>
        text.HasWord(name, closure.Start, closure.End) && text.HasWord(name, 0, closure.Start);

    private static bool IsLoopBody(SyntaxNode node) =>
        node is AnonymousFunctionExpressionSyntax { Parent.Parent.Parent: InvocationExpressionSyntax { Expression: var callee } }
        && ((callee as MemberAccessExpressionSyntax)?.Name ?? (callee as MemberBindingExpressionSyntax)?.Name ?? callee) is SimpleNameSyntax method
        && LoopSyntax.IsLoopMethod(method.Identifier.ValueText);

    private static ChangeScan ScanOf(SyntaxNode member)
    {
        latestScan ??= new(null);
        if (!latestScan.TryGetTarget(out var scan) || scan?.Member != member)
        {
            latestScan.SetTarget(scan = new ChangeScan(member, scan));
        }

        return scan;
    }
}
