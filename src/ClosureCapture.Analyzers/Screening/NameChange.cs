using ClosureCapture.Analyzers.Captures;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace ClosureCapture.Analyzers.Screening;

/// <summary>A place where a name seems to be assigned, passed by reference or disposed. Its syntax is looked up on demand.</summary>
/// <param name="marker">The position of the operator or word that makes the change.</param>
internal sealed class NameChange(int at, bool isOfMember, SyntaxNode member, int marker, NameChange? previous)
{
    private int? doneBy;
    private SyntaxNode? lambda;

    /// <summary>The change of the same name that was found before this one.</summary>
    public NameChange? Previous => previous;

    public int At => at;

    /// <summary>Only a member of the name is changed, which changes the variable if that is a struct.</summary>
    public bool IsOfMember => isOfMember;

    /// <summary>The position by which the change has had its effect; 0 if it is no change after all.</summary>
    public int DoneBy => doneBy ??= Resolve();

    /// <summary>The code that the token makes a change, or a jump.</summary>
    public static SyntaxNode? MadeBy(SyntaxToken token) => token.Parent switch
    {
        AssignmentExpressionSyntax or PrefixUnaryExpressionSyntax or PostfixUnaryExpressionSyntax or ArgumentSyntax or RefExpressionSyntax
            or UsingStatementSyntax or LocalDeclarationStatementSyntax or GotoStatementSyntax => token.Parent,
        IdentifierNameSyntax { Parent: { } access } name when Disposals.IsName(token.ValueText) => access switch
        {
            MemberAccessExpressionSyntax call when call.Name == name => call,
            MemberBindingExpressionSyntax => access.FirstAncestorOrSelf<ConditionalAccessExpressionSyntax>(),
            _ => null,
        },
        _ => null,
    };

    public bool IsInFunctionAround(TextSpan closure) => DoneBy > 0 && lambda?.Span.Contains(closure) != false;

    private int Resolve()
    {
        if (MadeBy(member.FindToken(marker)) is not { } change)
        {
            return 0;
        }

        // A local function does its writing wherever it is called, and a ref local wherever it is assigned.
        if (change is RefExpressionSyntax || change.FirstAncestorOrSelf<LocalFunctionStatementSyntax>() is not null)
        {
            return int.MaxValue;
        }

        lambda = change.FirstAncestorOrSelf<AnonymousFunctionExpressionSyntax>();
        return change switch
        {
            LocalDeclarationStatementSyntax => int.MaxValue,
            ArgumentSyntax { Parent: { } arguments } => arguments.Span.End,
            _ => change.Span.End,
        };
    }
}
