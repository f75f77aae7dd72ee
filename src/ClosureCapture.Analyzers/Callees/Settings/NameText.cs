using System.Globalization;
using System.Text;

namespace ClosureCapture.Analyzers.Callees.Settings;

/// <summary>The form in which a setting is compared with a symbol's name.</summary>
internal static class NameText
{
    /// <summary>What the compiler makes of a letter that a file has in a legacy code page.</summary>
    public const char LostLetter = '\uFFFD';

    /// <summary>Trimmed, and without zero-width spaces and the like, which come along when a name is pasted. The compiler drops them from names too.</summary>
    public static string Visible(string text) =>
        string.Concat(text.Where(character => CharUnicodeInfo.GetUnicodeCategory(character) != UnicodeCategory.Format)).Trim();

    /// <summary>Whether this is how an <c>.editorconfig</c> takes back what an outer one said.</summary>
    public static bool IsUnset(string text) => text.Equals("unset", StringComparison.OrdinalIgnoreCase);

    /// <summary>The text as it would be if every letter outside ASCII were lost.</summary>
    public static string WithLettersLost(string text) => string.Concat(text.Select(character => character > '\x7F' ? LostLetter : character));

    /// <summary>Upper case, with each accent joined to its letter. The compiler joins none, so both sides need this.</summary>
    public static string Fold(string text) => Composed(text).ToUpperInvariant();

    private static string Composed(string text)
    {
        try
        {
            return text.Normalize(NormalizationForm.FormC);
        }
        catch (ArgumentException)
        {
            // The text is not valid Unicode. What the runtime rejects differs between platforms, so it cannot be tested beforehand.
            return text;
        }
    }
}
