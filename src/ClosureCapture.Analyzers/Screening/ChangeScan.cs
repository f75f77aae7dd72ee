using ClosureCapture.Analyzers.Captures;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace ClosureCapture.Analyzers.Screening;

/// <summary>Finds the names that a member may change. A text search finds the few tokens that can, and the syntax says which names.</summary>
internal sealed class ChangeScan
{
    // Past either, searching again for each closure would cost more than a walk of the member.
    private const int MostChanges = 256;
    private const int MostSearches = 64;

    private static readonly string[] Markers = ["++", "--", "ref", "out", "using", "goto", .. Disposals.Names];

    // One thread goes through a member's closures in a row, and a table of all members would cost as much as scanning them.
    // The reference is weak so that a thread keeps no syntax tree alive.
    [ThreadStatic]
    private static WeakReference<ChangeScan?>? latest;

    private readonly SyntaxNode member;
    private readonly MemberText text;
    private readonly Dictionary<string, NameChange> lastChanges = [];
    private bool? mayHaveLoop;
    private int changeCount;
    private int searches;

    private ChangeScan(SyntaxNode member, MemberText text)
    {
        this.member = member;
        this.text = text;
        text.Load(member.SyntaxTree.GetText(), member.FullSpan);
        NoteAssignments();
        foreach (var marker in Markers)
        {
            for (var at = text.NextWord(marker, 0); at >= 0 && !IsInconclusive;)
            {
                at = text.NextWord(marker, NoteTokenAt(at));
            }
        }
    }

    /// <summary>Whether the order of the text says nothing, or the member has too many changes to list.</summary>
    public bool IsInconclusive { get => field || changeCount > MostChanges; private set; }

    public bool MayHaveLoop => mayHaveLoop ??= text.NextStart("for", 0) >= 0 || text.NextStart("while", 0) >= 0;

    public static ChangeScan Of(SyntaxNode member)
    {
        latest ??= new(null);
        if (!latest.TryGetTarget(out var scan) || scan?.member != member)
        {
            // The last scan is no longer needed, so this one takes over its buffer.
            latest.SetTarget(scan = new ChangeScan(member, scan?.text ?? new MemberText()));
        }

        return scan;
    }

    public NameChange? LastChangeOf(string name) => lastChanges.TryGetValue(name, out var change) ? change : null;

    public bool MayName(string name, TextSpan within, TextSpan outside) =>
        ++searches > MostSearches || text.NextWord(name, within.Start, outside.Start) >= 0 || text.NextWord(name, outside.End, within.End) >= 0;

    // Finding a token is slow, and the text alone gives the target of most assignments.
    private void NoteAssignments()
    {
        for (var at = text.NextAssignment(0); at >= 0 && !IsInconclusive;)
        {
            var next = at + 1;
            if (text.TargetOf(at) is not (>= 0 and var target))
            {
                next = NoteTokenAt(at);
            }
            else if (!text.FollowsType(target))
            {
                var name = text.WordAt(target);
                Note(name, target, text.IsDot(target + name.Length), at);
            }

            at = text.NextAssignment(next);
        }
    }

    /// <returns>The position from which to search on, past any comment or string that the given one is in.</returns>
    private int NoteTokenAt(int position)
    {
        var token = member.FindToken(position);
        if (position < token.SpanStart)
        {
            return token.SpanStart;
        }

        switch (position < token.Span.End ? NameChange.MadeBy(token) : null)
        {
            case GotoStatementSyntax:
                IsInconclusive = true;
                break;
            case { } change:
                NoteTargetsOf(change, position);
                break;
        }

        return Math.Max(token.FullSpan.End, position + 1);
    }

    private void NoteTargetsOf(SyntaxNode change, int marker)
    {
        if (((change as UsingStatementSyntax)?.Declaration ?? (change as LocalDeclarationStatementSyntax)?.Declaration) is { } resources)
        {
            foreach (var resource in resources.Variables)
            {
                Note(resource.Identifier.ValueText, resource.SpanStart, isOfMember: false, marker);
            }

            return;
        }

        var target = change switch
        {
            AssignmentExpressionSyntax assignment => assignment.Left,
            UsingStatementSyntax scope => scope.Expression,
            MemberAccessExpressionSyntax disposal => disposal.Expression,
            ConditionalAccessExpressionSyntax disposal => disposal.Expression,
            _ => change,
        };
        foreach (var node in target?.DescendantNodesAndSelf(MayBeVariable) ?? [])
        {
            if (node is IdentifierNameSyntax name && (name.Parent as MemberAccessExpressionSyntax)?.Name != name)
            {
                var isOfMember = name != target && name.Parent is MemberAccessExpressionSyntax;
                Note(name.Identifier.ValueText, name.SpanStart, isOfMember, marker);
            }
        }
    }

    private void Note(string name, int at, bool isOfMember, int marker)
    {
        lastChanges[name] = new NameChange(at, isOfMember, member, marker, LastChangeOf(name));
        changeCount++;
    }

    private static bool MayBeVariable(SyntaxNode node) =>
        node is not (InvocationExpressionSyntax or ElementAccessExpressionSyntax or DeclarationExpressionSyntax);
}
