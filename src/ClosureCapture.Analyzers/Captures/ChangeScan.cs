using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace ClosureCapture.Analyzers.Captures;

/// <summary>Finds the names that a member changes. A text search finds the few tokens that can, and the syntax says if they do.</summary>
internal sealed class ChangeScan
{
    // Past this, looking up the names for each closure would cost more than a walk of the member.
    private const int MostChanges = 64;

    private static readonly string[] Markers = ["=", "++", "--", "ref", "out", "using", "Dispose", "Close", "for", "while", "goto"];

    private readonly string text;
    private readonly int start;

    public ChangeScan(SyntaxNode member)
    {
        var span = member.Span;
        start = span.Start;
        text = member.SyntaxTree.GetText().ToString(span);
        foreach (var marker in Markers)
        {
            for (var at = Find(marker, 0, text.Length); at >= 0 && !IsInconclusive; at = Find(marker, at + marker.Length, text.Length))
            {
                if (marker.Length == 1 ? MayAssign(at) : IsWord(marker, at))
                {
                    Note(member.FindToken(start + at));
                }
            }
        }
    }

    public List<NameChange> Changes { get; } = [];

    public bool HasLoop { get; private set; }

    public bool IsInconclusive { get; private set; }

    public static bool IsLoop(SyntaxNode? node) =>
        node is ForStatementSyntax or CommonForEachStatementSyntax or WhileStatementSyntax or DoStatementSyntax;

    /// <summary>A captured variable is named inside the closure, and declared before it.</summary>
    public bool IsCapturedIn(TextSpan closure, string name) =>
        HasName(name, closure.Start - start, closure.End - start) && HasName(name, 0, closure.Start - start);

    // Finding a token is slow, so the commonest false hits are sorted out first: =>, == and "var x =".
    private bool MayAssign(int at)
    {
        if (at == 0 || at + 1 == text.Length || text[at + 1] is '>' or '=' || text[at - 1] is '=' or '!')
        {
            return false;
        }

        var name = at - 1;
        while (name > 0 && char.IsLetterOrDigit(text[name - 1]))
        {
            name--;
        }

        const string Declaration = " var ";
        return name < Declaration.Length || string.CompareOrdinal(text, name - Declaration.Length, Declaration, 0, Declaration.Length) != 0;
    }

    // A marker may be the start of a longer word: DisposeAsync, foreach.
    private bool IsWord(string marker, int at) =>
        !char.IsLetter(marker[0])
        || (!IsLetterAt(at - 1) && (char.IsUpper(marker[0]) || marker == "for" || !IsLetterAt(at + marker.Length)));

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
                HasLoop |= IsLoop(token.Parent);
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

    private bool HasName(string name, int from, int to)
    {
        for (var at = name.Length == 0 ? -1 : Find(name, from, to); at >= 0; at = Find(name, at + 1, to))
        {
            if (!IsLetterAt(at - 1) && !IsLetterAt(at + name.Length))
            {
                return true;
            }
        }

        return false;
    }

    private int Find(string word, int from, int to) =>
        from < 0 || from >= to || to > text.Length ? -1 : text.IndexOf(word, from, to - from, StringComparison.Ordinal);

    private bool IsLetterAt(int index) => index >= 0 && index < text.Length && char.IsLetter(text[index]);
}

/// <param name="At">The position of the code that changes the name.</param>
/// <param name="DoneBy">The position after which that code has had its effect.</param>
internal sealed record NameChange(string Name, int At, int DoneBy);
