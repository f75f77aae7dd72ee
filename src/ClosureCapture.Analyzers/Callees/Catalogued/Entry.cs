using ClosureCapture.Analyzers.Callees.Effects;
using ClosureCapture.Analyzers.Graph;

namespace ClosureCapture.Analyzers.Callees.Catalogued;

/// <summary>One line of the catalogue: <c>members (selectors) -&gt; result types: effects</c>, where the arrow part is optional.</summary>
internal sealed class Entry
{
    private static readonly char[] Spaces = [' ', '\r', '\n'];

    public Entry(string line)
    {
        if (line.IndexOf('#') is >= 0 and var comment)
        {
            (line, Reason) = (line.Substring(0, comment), line.Substring(comment + 1).Trim());
        }

        var open = line.IndexOf('(');
        var close = line.IndexOf(')');
        var arrow = line.IndexOf("->", close, StringComparison.Ordinal);
        var colon = line.IndexOf(':');
        Members = Words(line, 0, open);
        Selectors = Words(line, open + 1, close);
        Results = arrow < 0 ? [] : Words(line, arrow + 2, colon);
        foreach (var word in Words(line, colon + 1, line.Length))
        {
            if (Enum.TryParse<Trait>(word, out var trait) && !Enum.IsDefined(typeof(Effect), word))
            {
                Traits |= trait;
            }
            else
            {
                Effect |= (Effect)Enum.Parse(typeof(Effect), word);
            }
        }
    }

    public string[] Members { get; }

    public string[] Selectors { get; }

    /// <summary>The names of the return types to which the entry is limited; empty for any.</summary>
    public string[] Results { get; }

    public Effect Effect { get; }

    public Trait Traits { get; }

    /// <summary>Why the entry is right where the library's bodies say otherwise.</summary>
    public string? Reason { get; }

    public static string[] Words(string text, int start, int end) =>
        text.Substring(start, end - start).Split(Spaces, StringSplitOptions.RemoveEmptyEntries);

    public bool Covers(IMethodSymbol method, IParameterSymbol? parameter)
    {
        if (!Wildcard.MatchesAny(Members, method.Name) || (Results.Length > 0 && !Wildcard.MatchesAny(Results, method.ReturnType.Name)))
        {
            return false;
        }

        foreach (var selector in Selectors)
        {
            if (Selector.Matches(selector, method, parameter))
            {
                return true;
            }
        }

        return false;
    }
}
