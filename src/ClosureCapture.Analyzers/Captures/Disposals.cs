using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ClosureCapture.Analyzers.Captures;

/// <summary>The ways in which code disposes a variable.</summary>
internal static class Disposals
{
    public static bool IsDisposal(this IMethodSymbol method) =>
        method is { Parameters.IsEmpty: true, IsStatic: false } && IsDisposalName(method.Name);

    public static bool IsDisposalName(string name) => name is "Dispose" or "DisposeAsync" or "Close" or "CloseAsync";

    /// <summary>The <c>using</c> statement or declaration that declares the variable.</summary>
    public static SyntaxNode? UsingOf(ISymbol? variable) =>
        variable?.DeclaringSyntaxReferences is { Length: > 0 } declarations && declarations[0].GetSyntax().Parent?.Parent
            is (LocalDeclarationStatementSyntax { UsingKeyword.RawKind: not 0 } or UsingStatementSyntax) and var scope ? scope : null;
}
