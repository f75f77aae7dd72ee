using ClosureCapture.Analyzers.Captures;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace ClosureCapture.Analyzers.Screening;

/// <summary>Where a closure stands in its member, and so which of the member's code can run after the closure is made.</summary>
internal sealed class Surroundings
{
    private readonly TextSpan span;
    private readonly ChangeScan scan;

    // A local function can be named anywhere in the member, and so in any of its loops and lambdas.
    private readonly bool isInLocalFunction;

    // From the inside out. Each repeats its body, and so shares the variables that are declared before that.
    private readonly List<SyntaxNode>? loopBodies;

    public Surroundings(SyntaxNode closure)
    {
        span = closure.FullSpan;
        var member = closure;
        while (member.Parent is { } outer && (outer is not MemberDeclarationSyntax || HasCodeInSeveralParts(outer)))
        {
            isInLocalFunction |= member.RawKind == (int)SyntaxKind.LocalFunctionStatement;
            if (LoopForms.BodyOf(outer) is { } body)
            {
                (loopBodies ??= []).Add(body);
            }

            member = outer;
        }

        scan = ChangeScan.Of(member);
        MayBeRepeated = loopBodies is not null || (isInLocalFunction && scan.MayHaveLoop);
    }

    public bool MayBeRepeated { get; }

    public bool IsInconclusive => scan.IsInconclusive;

    /// <summary>A closure expects its own changes, and nothing says in which order two lambdas run.</summary>
    public bool IsChangedLater(ISymbol variable, ITypeSymbol type)
    {
        for (var change = scan.LastChangeOf(variable.Name); change is not null; change = change.Previous)
        {
            if (!span.Contains(change.At) && (!change.IsOfMember || type.IsValueType)
                && change.DoneBy > EarliestFollower(variable) && (isInLocalFunction || change.IsInFunctionAround(span)))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>A struct changes wherever its own methods are called. An object's contents matter only inside a loop that shares it.</summary>
    public bool IsNamedWhereItMayChange(ISymbol variable, ITypeSymbol type) =>
        isInLocalFunction || type.IsValueType
            ? scan.MayName(variable.Name, TextSpan.FromBounds(DeclarationEnd(variable), int.MaxValue), span)
            : OutermostLoopSharing(variable) is { } loop && scan.MayName(variable.Name, loop.Span, span);

    private static bool HasCodeInSeveralParts(SyntaxNode member) =>
        member is GlobalStatementSyntax or ConstructorDeclarationSyntax { Initializer: not null };

    /// <summary>The first position that can run after the closure is made, while the variable is still the same one.</summary>
    private int EarliestFollower(ISymbol variable) => isInLocalFunction ? 0 : OutermostLoopSharing(variable)?.SpanStart ?? span.Start;

    private SyntaxNode? OutermostLoopSharing(ISymbol variable)
    {
        if (loopBodies is null)
        {
            return null;
        }

        var declaration = DeclarationEnd(variable);
        return loopBodies.FindLast(body => declaration <= body.SpanStart)?.Parent;
    }

    // A member's parameter may be declared in another file, or by the compiler.
    private static int DeclarationEnd(ISymbol variable) =>
        variable is ILocalSymbol or { ContainingSymbol: IMethodSymbol { MethodKind: MethodKind.AnonymousFunction } }
        && variable.Locations is { Length: > 0 } locations ? locations[0].SourceSpan.End : 0;
}
