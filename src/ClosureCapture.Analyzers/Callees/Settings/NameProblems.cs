using Microsoft.CodeAnalysis.CSharp;

namespace ClosureCapture.Analyzers.Callees.Settings;

/// <summary>
/// Says what is wrong with an entry's form. Whether it names anything is not asked: one file serves projects with different references.
/// </summary>
internal static class NameProblems
{
    private const string UseBars = "separate entries with '|'";

    // More in a row are a whole word, or letters that took two bytes each, and could be any name.
    private static readonly string TooManyLostLetters = new(NameText.LostLetter, 3);

    /// <summary>The entry as it was written.</summary>
    public static string? InText(string entry)
    {
        if (entry.Contains(TooManyLostLetters))
        {
            return "the compiler could not read its letters; save the file as UTF-8";
        }

        if (entry.EndsWith("\\", StringComparison.Ordinal))
        {
            return "'\\' does not continue a line; keep the list on one line";
        }

        if (entry.IndexOfAny(['"', '\'']) >= 0)
        {
            return "write it without quotes";
        }

        // Spaces are dropped, but one between two words would join two names into one that matches nothing.
        var words = entry.Split('(')[0].Split(default(char[]), StringSplitOptions.RemoveEmptyEntries);
        for (var i = 1; i < words.Length; i++)
        {
            if (SyntaxFacts.IsIdentifierPartCharacter(words[i - 1][words[i - 1].Length - 1]) && SyntaxFacts.IsIdentifierPartCharacter(words[i][0]))
            {
                return UseBars;
            }
        }

        return null;
    }

    /// <summary>The three parts of an entry, in upper case and without spaces.</summary>
    public static string? InParts(char? prefix, string name, string? parameters)
    {
        if (prefix is not (null or 'M' or 'T' or 'N'))
        {
            return "the prefix must be M: for a method, T: for a type or N: for a namespace";
        }

        if (parameters is not null && prefix is 'T' or 'N')
        {
            return "only a method has parameters";
        }

        if (prefix == 'M' && name.IndexOf('.') < 0 && name.IndexOf('*') < 0)
        {
            return "after M: comes the method's full name, with its namespace and type";
        }

        return InName(name) ?? (parameters is null ? null : InParameters(parameters));
    }

    private static string? InName(string name)
    {
        if (name.Length == 0)
        {
            return "it has no name";
        }

        if (name.EndsWith(".", StringComparison.Ordinal))
        {
            return "it ends with a dot; write '.*' for all members, or '..ctor' for a constructor, because '#' starts a comment";
        }

        foreach (var part in name.Split('.'))
        {
            if (part != "#CTOR" && !SyntaxFacts.IsValidIdentifier(part.Replace('*', '_').Replace(NameText.LostLetter, '_')))
            {
                return part.IndexOf(',') >= 0 ? UseBars : "it is not a dotted name such as Namespace.Type.Method";
            }
        }

        return null;
    }

    private static string? InParameters(string parameters)
    {
        var close = parameters.IndexOf(')');
        if (close != parameters.Length - 1)
        {
            return close < 0 ? "its parameter list is not closed" : "text follows its parameter list; " + UseBars;
        }

        foreach (var type in parameters.Split(['(', ')', ',', '{', '}'], StringSplitOptions.RemoveEmptyEntries))
        {
            // What is left of "System.Int32[0:,0:]" or "List{`0}[]@" after the split has no letter.
            var isShortName = char.IsLetter(type[0]) && type.IndexOfAny(['.', '*']) < 0;
            if (isShortName || type.IndexOfAny(['<', '>']) >= 0)
            {
                return "write parameter types as a documentation id does, such as (System.Func{System.Int32}), or leave the list out";
            }
        }

        return null;
    }
}
