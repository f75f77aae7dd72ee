namespace ClosureCapture.Analyzers.Callees.Catalogued;

/// <summary>Matches names against patterns in which <c>*</c> stands for any run of characters.</summary>
internal static class Wildcard
{
    public static bool MatchesAny(string[] patterns, string name)
    {
        foreach (var pattern in patterns)
        {
            if (Matches(pattern, name))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Only the latest star is ever retried, so no pattern takes exponential time.</summary>
    public static bool Matches(string pattern, string name)
    {
        int inPattern = 0, inName = 0, afterStar = -1, starEnd = 0;
        while (inName < name.Length)
        {
            if (inPattern < pattern.Length && pattern[inPattern] == '*')
            {
                afterStar = ++inPattern;
                starEnd = inName;
            }
            else if (inPattern < pattern.Length && pattern[inPattern] == name[inName])
            {
                inPattern++;
                inName++;
            }
            else if (afterStar >= 0)
            {
                inPattern = afterStar;
                inName = ++starEnd;
            }
            else
            {
                return false;
            }
        }

        while (inPattern < pattern.Length && pattern[inPattern] == '*')
        {
            inPattern++;
        }

        return inPattern == pattern.Length;
    }
}
