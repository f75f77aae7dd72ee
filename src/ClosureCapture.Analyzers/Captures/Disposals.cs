using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ClosureCapture.Analyzers.Captures;

/// <summary>The ways in which code disposes a variable.</summary>
internal static class Disposals
{
    /// <summary>What the name of each disposal starts with.</summary>
    public static readonly string[] Verbs = ["Dispose", "Close"];

    public static bool IsName(string method) => method is "Dispose" or "DisposeAsync" or "Close" or "CloseAsync";

    /// <summary>The <c>using</c> statement or declaration that declares the variable.</summary>
    public static SyntaxNode? UsingOf(ISymbol? variable) =>
        variable?.DeclaringSyntaxReferences is { Length: > 0 } declarations && declarations[0].GetSyntax().Parent?.Parent
            is (LocalDeclarationStatementSyntax { UsingKeyword.RawKind: not 0 } or UsingStatementSyntax) and var scope ? scope : null;
}
