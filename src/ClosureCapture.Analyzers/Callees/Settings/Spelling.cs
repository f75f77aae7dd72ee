namespace ClosureCapture.Analyzers.Callees.Settings;

/// <summary>Guesses which word a misspelt one was meant to be.</summary>
internal static class Spelling
{
    private const int MostEdits = 2;

    /// <summary>Case and punctuation do not count.</summary>
    public static bool IsSlipOf(string text, string word)
    {
        string typed = Letters(text), meant = Letters(word);
        return Math.Abs(typed.Length - meant.Length) <= MostEdits && EditDistance(typed, meant) <= MostEdits;
    }

    /// <summary>Offers the word that was probably meant, or else all of them.</summary>
    public static string Advice(string text, string[] words) =>
        Array.Find(words, word => IsSlipOf(text, word)) is { } meant ? $"did you mean '{meant}'?" : $"use one of '{string.Join("', '", words)}'";

    private static string Letters(string text) => string.Concat(text.Where(char.IsLetterOrDigit)).ToUpperInvariant();

    // Levenshtein's, keeping one row of the table.
    private static int EditDistance(string from, string to)
    {
        var row = Enumerable.Range(0, to.Length + 1).ToArray();
        foreach (var letter in from)
        {
            var diagonal = row[0]++;
            for (var j = 1; j <= to.Length; j++)
            {
                var replaced = diagonal + (letter == to[j - 1] ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.Min(replaced, Math.Min(row[j], row[j - 1]) + 1);
            }
        }

        return row[to.Length];
    }
}
