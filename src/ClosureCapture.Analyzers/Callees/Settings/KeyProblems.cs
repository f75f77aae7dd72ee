using System.Reflection;
using Microsoft.CodeAnalysis.Diagnostics;

namespace ClosureCapture.Analyzers.Callees.Settings;

/// <summary>Finds the keys that were meant to be ours, among those of all other tools.</summary>
internal static class KeyProblems
{
    public const string Anywhere = ".editorconfig or .globalconfig";

    private const string Prefix = "closure_capture";

    // Roslyn 4.0.1 cannot list keys.
    private static readonly PropertyInfo? KeysProperty = typeof(AnalyzerConfigOptions).GetProperty("Keys");

    public static IEnumerable<string> KeysOf(AnalyzerConfigOptions settings)
    {
        try
        {
            return KeysProperty?.GetValue(settings) as IEnumerable<string> ?? [];
        }
        catch (TargetInvocationException)
        {
            // The property's default is to throw, and a host need not override it.
            return [];
        }
    }

    public static SettingProblem? InKey(string key) =>
        IsMeantForUs(key) && !SettingProblems.Keys.Contains(key, StringComparer.OrdinalIgnoreCase)
            ? new SettingProblem(key, Anywhere, "there is no such setting; " + Advice(key))
            : null;

    private static bool IsMeantForUs(string key)
    {
        var parts = key.Split('.');
        return Spelling.IsSlipOf(parts[0], Prefix)
            || key.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase)
            || parts.Contains(Prefix, StringComparer.OrdinalIgnoreCase)
            || SettingProblems.Keys.Any(known => Spelling.IsSlipOf(key, known) || key.Equals(NameIn(known), StringComparison.OrdinalIgnoreCase));
    }

    // All our keys start alike, so the rest decides which one was meant.
    private static string Advice(string key) =>
        SettingProblems.Keys.FirstOrDefault(known => Spelling.IsSlipOf(NameIn(key), NameIn(known))) is { } meant
            ? $"did you mean '{meant}'?"
            : Spelling.Advice(key, [.. SettingProblems.Keys]);

    private static string NameIn(string key) => key.Substring(key.LastIndexOf('.') + 1);
}
