using System.Text;
using ClosureCapture.Analyzers.Callees.Catalogued;

namespace ClosureCapture.Analyzers.Callees.Settings;

/// <summary>One entry of a setting: a name or a documentation id, perhaps with wildcards. Case, spaces and type parameters do not count.</summary>
internal sealed class NamePattern
{
    private const char AnyKind = ' ';

    private readonly bool hasLostLetters;
    private readonly char kind;
    private readonly string name;
    private readonly string? parameters;

    public NamePattern(string entry)
    {
        Text = entry;
        hasLostLetters = entry.IndexOf(NameText.LostLetter) >= 0;
        var rest = Fold(string.Concat(entry.Split()));
        var hasPrefix = rest.Length > 1 && rest[1] == ':';
        kind = hasPrefix ? rest[0] : AnyKind;
        rest = hasPrefix ? rest.Substring(2) : rest;
        var open = rest.IndexOf('(');

        // A method without parameters takes no closure, so "Run()" can only mean the method of that name.
        parameters = open < 0 || rest.Substring(open) == "()" ? null : rest.Substring(open);
        name = WithoutTypeParameters(open < 0 ? rest : rest.Substring(0, open)).Replace("..CTOR", ".#CTOR");
        name = name == ".CTOR" ? "#CTOR" : name;
        Problem = NameProblems.InText(entry) ?? NameProblems.InParts(hasPrefix ? kind : null, name, parameters);
    }

    /// <summary>The entry as it was written.</summary>
    public string Text { get; }

    /// <summary>Why the entry cannot be understood; null if it can.</summary>
    public string? Problem { get; }

    public static NamePattern[] ParseList(string value)
    {
        var patterns = new List<NamePattern>();
        foreach (var entry in value.Split('|'))
        {
            if (NameText.Visible(entry) is { Length: > 0 } text && !NameText.IsUnset(text))
            {
                patterns.Add(new NamePattern(text));
            }
        }

        return patterns.ToArray();
    }

    /// <summary>How closely the entry names the method: 0 if not at all, and more for an overload than a method, a type or a namespace.</summary>
    public int Closeness(IMethodSymbol method)
    {
        if (Problem is not null)
        {
            return 0;
        }

        var space = Fold(SymbolNames.OfNamespace(method.ContainingNamespace));
        var type = SymbolNames.Join(space, Fold(SymbolNames.OfType(method.ContainingType)));
        var member = type + "." + Fold(method.Name.Replace('.', '#'));
        var hasWildcard = name.IndexOf('*') >= 0;

        // The shortest name that matches tells what the entry is about: "Vendor.*" is as wide as a type, though it matches methods too.
        for (var end = 1; end <= member.Length; end++)
        {
            if (end < member.Length && member[end] != '.')
            {
                continue;
            }

            var level = end == member.Length ? 'M' : end > space.Length ? 'T' : 'N';
            if (Matches(level, member.Substring(0, end)) && (parameters is null || (level == 'M' && HasParameters(method))))
            {
                return (end * 4) + (parameters is null ? 0 : 2) + (hasWildcard ? 0 : 1);
            }
        }

        return 0;
    }

    /// <summary>Drops <c>`1</c>, <c>``2</c> and <c>&lt;T&gt;</c>. What is malformed stays, to be reported.</summary>
    private static string WithoutTypeParameters(string generic)
    {
        var plain = new StringBuilder();
        var depth = 0;
        var inArity = false;
        foreach (var character in generic)
        {
            inArity = character == '`' || (inArity && char.IsDigit(character));
            if (character == '<' || (character == '>' && depth > 0))
            {
                depth += character == '<' ? 1 : -1;
            }
            else if (depth == 0 && !inArity)
            {
                plain.Append(character);
            }
        }

        return depth == 0 ? plain.ToString() : generic;
    }

    // An entry from a file in a legacy code page still names its method: a lost letter matches any that could have been lost.
    private string Fold(string text) => hasLostLetters ? NameText.WithLettersLost(NameText.Fold(text)) : NameText.Fold(text);

    // A documentation id is a full name; a plain name may leave out its first parts.
    private bool Matches(char level, string fullName) =>
        kind == AnyKind
            ? Wildcard.Matches(name, fullName) || Wildcard.Matches("*." + name, fullName)
            : kind == level && Wildcard.Matches(name, fullName);

    private bool HasParameters(IMethodSymbol method)
    {
        var id = Fold(method.OriginalDefinition.GetDocumentationCommentId() ?? "");
        var open = id.IndexOf('(');
        return open >= 0 && Wildcard.Matches(parameters!, id.Substring(open));
    }
}
