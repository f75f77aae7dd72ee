using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;

namespace ClosureCapture.Analyzers.Captures;

/// <summary>
/// Clears most closures without a walk of the member, which would be most of what the analyzer costs. A closure is safe
/// unless a name in it is assigned, passed by reference or disposed afterwards, or a loop can change its object in place.
/// </summary>
internal static class Screening
{
    // One thread goes through a member's closures in a row, and a table of all members would cost as much as scanning them.
    // The reference is weak so that a thread keeps no syntax tree alive.
    [ThreadStatic]
    private static WeakReference<ChangeScan?>? latestScan;

    /// <summary>Outside loops, this overlooks a struct that changes only through its own methods or extensions.</summary>
    /// <param name="changesInPlace">Whether a loop can change a value of the type without assigning the variable.</param>
    public static bool IsSuspect(IOperation closure, Func<ITypeSymbol, bool> changesInPlace)
    {
        var root = closure;
        var isInLoop = false;
        var isInLocalFunction = closure.Kind == OperationKind.LocalFunction;
        while (root.Parent is { } outer)
        {
            root = outer;
            isInLoop |= outer.Kind == OperationKind.Loop || (outer.Kind == OperationKind.AnonymousFunction && LoopForms.IsLoopBody(outer));
            isInLocalFunction |= outer.Kind == OperationKind.LocalFunction;
        }

        // A local function can be named anywhere in the member, and so in any of its loops.
        var scan = ScanOf(root.Syntax);
        var earliestCreation = isInLoop || isInLocalFunction ? 0 : closure.Syntax.SpanStart;
        return scan.IsInconclusive
            || (scan.Changes.Count > 0 && NamesChange(closure.Syntax.Span, earliestCreation, scan))
            || ((isInLoop || (isInLocalFunction && scan.HasLoop)) && CapturesAny(closure, changesInPlace));
    }

    private static bool CapturesAny(IOperation closure, Func<ITypeSymbol, bool> isOfInterest)
    {
        var start = closure.Syntax.SpanStart;
        foreach (var part in closure.Descendants())
        {
            if (part.Kind is OperationKind.LocalReference or OperationKind.ParameterReference && part.Type is { } type && isOfInterest(type)
                && !(part.NamedVariable()?.Locations.FirstOrDefault()?.SourceSpan.Start >= start))
            {
                return true;
            }
        }

        return false;
    }

    private static bool NamesChange(TextSpan closure, int earliestCreation, ChangeScan scan)
    {
        foreach (var (name, at, doneBy) in scan.Changes)
        {
            // A captured variable is declared before the closure, unless the compiler declares it.
            if (doneBy > earliestCreation && !closure.Contains(at) && scan.Text.HasWord(name, closure.Start, closure.End)
                && (name is "value" or "args" || scan.Text.HasWord(name, 0, closure.Start)))
            {
                return true;
            }
        }

        return false;
    }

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
