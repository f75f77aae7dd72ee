using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ClosureCapture.Analyzers.Captures;

internal static class LoopForms
{
    public static bool IsLoop(SyntaxNode? node) =>
        node is ForStatementSyntax or CommonForEachStatementSyntax or WhileStatementSyntax or DoStatementSyntax;

    /// <summary>Whether the lambda goes to a method that is taken to call it once for each element.</summary>
    public static bool IsLoopBody(IOperation lambda) => Use.CallTaking(lambda) is ({ TargetMethod.Name: "ForEach" or "Select" }, not null);
}
