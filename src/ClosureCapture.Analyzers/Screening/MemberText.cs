using Microsoft.CodeAnalysis.Text;

namespace ClosureCapture.Analyzers.Screening;

/// <summary>
/// Searches the text of one member after another, which is far cheaper than going through their tokens. Positions are the file's,
/// and -1 is none. Comments and strings are searched too, so a hit is only a reason to look closer.
/// </summary>
internal sealed class MemberText
{
    // Nulls on both sides of the text, so that looking at a neighbour needs no test of its own.
    private const int Margin = 4;

    private char[] text = [];
    private int offset;
    private int end;

    public void Load(SourceText source, TextSpan member)
    {
        offset = member.Start - Margin;
        end = member.Length + Margin;
        if (text.Length < end + Margin)
        {
            text = new char[(end + Margin) * 2];
        }

        source.CopyTo(member.Start, text, Margin, member.Length);
        Array.Clear(text, end, Margin);
    }

    /// <summary>The next place where an operator or a word starts with the characters.</summary>
    public int NextStart(string characters, int from, int to = int.MaxValue)
    {
        var last = to - end < offset ? to - offset : end;
        for (var at = Math.Max(from - offset, Margin); at < last && characters.Length > 0; at++)
        {
            var skipped = new ReadOnlySpan<char>(text, at, last - at).IndexOf(characters.AsSpan());
            if (skipped < 0)
            {
                break;
            }

            at += skipped;
            if (!IsNamePart(text[at]) || !IsNamePart(text[at - 1]))
            {
                return offset + at;
            }
        }

        return -1;
    }

    /// <summary>The next place where the operator or the whole word stands.</summary>
    public int NextWord(string word, int from, int to = int.MaxValue)
    {
        var at = NextStart(word, from, to);
        while (at >= 0 && IsNamePart(text[at - offset]) && IsNamePart(text[at - offset + word.Length]))
        {
            at = NextStart(word, at + 1, to);
        }

        return at;
    }

    /// <summary>The next equals sign that is part of no comparison or arrow, and follows no index.</summary>
    public int NextAssignment(int from)
    {
        for (var at = Math.Max(from - offset, Margin); (at = Array.IndexOf(text, '=', at, end - at)) >= 0; at++)
        {
            var before = text[at - 1];
            if (text[at + 1] is not ('>' or '=') && before is not ('=' or '!') && (before is not ('<' or '>') || text[at - 2] == before)
                && !(before == ' ' && text[at - 2] == ']'))
            {
                return offset + at;
            }
        }

        return -1;
    }

    /// <summary>The start of the <c>a</c> in <c>a = …</c> or <c>a.b.c += …</c>; none for a target of any other form.</summary>
    public int TargetOf(int equalsSign)
    {
        var at = equalsSign - offset;
        at -= text[at - 1] is '+' or '-' or '|' ? 1 : 0;
        at -= text[at - 1] == ' ' ? 1 : 0;
        while (IsNamePart(text[at - 1]) || text[at - 1] == '.')
        {
            at--;
        }

        // The name must not be the end of a longer one, or a member that stands apart from its dot.
        var before = at - 1;
        while (text[before] is ' ' or '\t' or '\r' or '\n')
        {
            before--;
        }

        return IsNamePart(text[at]) && text[before] is not ('.' or '@' or '\\' or '/' or > '~') ? offset + at : -1;
    }

    /// <summary>Whether the name is being declared. No keyword that can stand before an expression is <c>var</c>, or has a capital.</summary>
    public bool FollowsType(int name)
    {
        var space = name - offset - 1;
        var type = space;
        while (IsNamePart(text[type - 1]))
        {
            type--;
        }

        return text[space] == ' '
            && (text[type] is >= 'A' and <= 'Z' || (space - type == 3 && text[type] == 'v' && text[type + 1] == 'a' && text[type + 2] == 'r'));
    }

    public string WordAt(int position)
    {
        var (first, length) = (position - offset, 0);
        while (IsNamePart(text[first + length]))
        {
            length++;
        }

        return new string(text, first, length);
    }

    public bool IsDot(int position) => text[position - offset] == '.';

    // Any other letter counts as the edge of a word, which can only add hits.
    private static bool IsNamePart(char character) => character is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or (>= '0' and <= '9') or '_';
}
