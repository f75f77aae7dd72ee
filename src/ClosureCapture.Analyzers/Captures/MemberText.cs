using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis.Text;

namespace ClosureCapture.Analyzers.Captures;

/// <summary>
/// Searches the text of one member after another, which is far cheaper than going through their tokens. Positions are the file's.
/// Comments and strings are searched too, so a hit is only a reason to look closer.
/// </summary>
internal sealed class MemberText
{
    // MethodImplOptions.AggressiveOptimization, which netstandard2.0 has no name for. A search would otherwise run unoptimized
    // for much of a short build.
    private const MethodImplOptions OptimizeAtOnce = (MethodImplOptions)512;

    private char[] text = [];
    private int start;
    private int length;

    public void Load(SourceText source, TextSpan member)
    {
        (start, length) = (member.Start, member.Length);
        text = text.Length > length ? text : new char[(length * 2) + 1];
        source.CopyTo(start, text, 0, length);
        text[length] = ' ';
    }

    /// <summary>Finds the next token that may assign, pass by reference, dispose or loop.</summary>
    /// <returns>-1 if there is none.</returns>
    [MethodImpl(OptimizeAtOnce)]
    public int NextMarker(int from)
    {
        var characters = text;
        for (var at = Math.Max(from - start, 0); at < length; at++)
        {
            var isMarker = characters[at] switch
            {
                '=' => MayAssign(at),
                '+' or '-' => characters[at + 1] == characters[at],
                'r' => characters[at + 1] == 'e' && IsWord("ref", at),
                'o' => characters[at + 1] == 'u' && IsWord("out", at),
                'u' => characters[at + 1] == 's' && IsWord("using", at),
                'f' => characters[at + 1] == 'o' && (IsWord("for", at) || IsWord("foreach", at)),
                'w' => IsWord("while", at),
                'g' => characters[at + 1] == 'o' && IsWord("goto", at),
                'D' => StartsWord("Dispose", at),
                'C' => characters[at + 1] == 'l' && StartsWord("Close", at),
                _ => false,
            };
            if (isMarker)
            {
                return start + at;
            }
        }

        return -1;
    }

    [MethodImpl(OptimizeAtOnce)]
    public bool HasWord(string word, int from, int to)
    {
        for (var at = Math.Max(from - start, 0); word.Length > 0 && at < Math.Min(to - start, length); at++)
        {
            if (text[at] == word[0] && IsWord(word, at))
            {
                return true;
            }
        }

        return false;
    }

    // Finding a token is slow, so the commonest false hits are sorted out first: =>, == and "var x =".
    private bool MayAssign(int at)
    {
        if (at == 0 || text[at + 1] is '>' or '=' || text[at - 1] is '=' or '!')
        {
            return false;
        }

        var name = at - 1;
        while (IsNamePartAt(name - 1))
        {
            name--;
        }

        const string Declaration = "var ";
        return name < Declaration.Length || !StartsWord(Declaration, name - Declaration.Length);
    }

    private bool IsWord(string word, int at) => StartsWord(word, at) && !IsNamePartAt(at + word.Length);

    private bool StartsWord(string word, int at)
    {
        var matched = 0;
        while (matched < word.Length && at + matched < length && text[at + matched] == word[matched])
        {
            matched++;
        }

        return matched == word.Length && !IsNamePartAt(at - 1);
    }

    private bool IsNamePartAt(int index) => index >= 0 && (char.IsLetterOrDigit(text[index]) || text[index] == '_');
}
