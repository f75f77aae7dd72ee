using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ClosureCapture.Analyzers.Captures;

/// <summary>Finds the names that a member changes. A text search finds the few tokens that can, and the syntax says if they do.</summary>
internal sealed class ChangeScan
{
    // Past this, looking up the names for each closure would cost more than a walk of the member.
    private const int MostChanges = 64;

    /// <param name="previous">The last scan, which is no longer needed, and whose buffer this one takes over.</param>
    public ChangeScan(SyntaxNode member, ChangeScan? previous)
    {
        Member = member;
        Text = previous?.Text ?? new MemberText();
        Text.Load(member.SyntaxTree.GetText(), member.Span);
        for (var at = Text.NextMarker(0); at >= 0 && !IsInconclusive; at = Text.NextMarker(at + 1))
        {
            Note(member.FindToken(at));
        }
    }

    public SyntaxNode Member { get; }

    public MemberText Text { get; }

    public List<NameChange> Changes { get; } = [];

    public bool HasLoop { get; private set; }

    public bool IsInconclusive { get; private set; }

    private void Note(SyntaxToken token)
    {
        switch (token.Parent)
        {
            case GotoStatementSyntax or RefExpressionSyntax:
                IsInconclusive = true;
                break;
            case AssignmentExpressionSyntax { Parent.RawKind: not (int)SyntaxKind.ObjectInitializerExpression } assignment:
                NoteNamesIn(assignment.Left, assignment);
                break;
            case PrefixUnaryExpressionSyntax or PostfixUnaryExpressionSyntax:
                NoteNamesIn(token.Parent, token.Parent);
                break;
            case ArgumentSyntax { Parent: { } arguments } argument:
                NoteNamesIn(argument, arguments);
                break;
            case UsingStatementSyntax { Expression: { } resource } scope:
                NoteNamesIn(resource, scope);
                break;
            case UsingStatementSyntax { Declaration: { } resources }:
                NoteResources(resources);
                break;
            case LocalDeclarationStatementSyntax statement:
                NoteResources(statement.Declaration);
                break;
            case IdentifierNameSyntax { Parent: MemberAccessExpressionSyntax call } when Disposals.IsName(token.ValueText):
                NoteNamesIn(call.Expression, call);
                break;
            case IdentifierNameSyntax { Parent: MemberBindingExpressionSyntax call }
                when call.FirstAncestorOrSelf<ConditionalAccessExpressionSyntax>() is { } access:
                NoteNamesIn(access.Expression, access);
                break;
            default:
                HasLoop |= LoopForms.IsLoop(token.Parent);
                break;
        }

        IsInconclusive |= Changes.Count > MostChanges;
    }

    private void NoteResources(VariableDeclarationSyntax resources)
    {
        foreach (var resource in resources.Variables)
        {
            Changes.Add(new NameChange(resource.Identifier.ValueText, resource.SpanStart, int.MaxValue));
        }
    }

    private void NoteNamesIn(SyntaxNode target, SyntaxNode change)
    {
        // A local function does its writing wherever it is called.
        var doneBy = change.FirstAncestorOrSelf<LocalFunctionStatementSyntax>() is null ? change.Span.End : int.MaxValue;
        if (target is IdentifierNameSyntax only)
        {
            Changes.Add(new NameChange(only.Identifier.ValueText, target.SpanStart, doneBy));
            return;
        }

        foreach (var node in target.DescendantNodes(static node => node is not BracketedArgumentListSyntax))
        {
            if (node is IdentifierNameSyntax name && (name.Parent as MemberAccessExpressionSyntax)?.Name != name)
            {
                Changes.Add(new NameChange(name.Identifier.ValueText, target.SpanStart, doneBy));
            }
        }
    }
}
