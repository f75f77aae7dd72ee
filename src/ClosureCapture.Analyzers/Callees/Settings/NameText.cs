using System.Text;

namespace ClosureCapture.Analyzers.Callees.Settings;

/// <summary>The form in which a setting is compared with a symbol's name.</summary>
internal static class NameText
{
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
