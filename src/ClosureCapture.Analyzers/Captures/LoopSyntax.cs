using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ClosureCapture.Analyzers.Captures;

internal static class LoopSyntax
{
    public static bool IsLoop(SyntaxNode? node) =>
        node is ForStatementSyntax or CommonForEachStatementSyntax or WhileStatementSyntax or DoStatementSyntax;

    /// <summary>Whether a method of this name is taken to call its lambda once for each element.</summary>
    public static bool IsLoopMethod(string name) => name is "ForEach" or "Select";
}
