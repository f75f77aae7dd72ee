namespace ClosureCapture.Analyzers.Callees.Settings;

/// <summary>A slip in the settings.</summary>
/// <param name="Text">What is ignored.</param>
/// <param name="Place">The setting that holds it.</param>
/// <param name="IsCertain">False if the text may be just what was meant.</param>
internal sealed record SettingProblem(string Text, string Place, string Reason, bool IsCertain = true);

/// <summary>Says what is wrong with a setting's value.</summary>
internal static class SettingProblems
{
    private const string SecondLine = "the compiler drops a list's second line";

    private static readonly string[] Lists = [UserSettings.RunsAtOnceKey, UserSettings.KeepsKey];

    private static readonly Dictionary<string, string[]> Choices = new()
    {
        [UserSettings.ReadAssembliesKey] = ["true", "false"],
        ["closure_capture.preferred_fix"] = ["copy", "factory_method", "static_lambda"],
    };

    /// <summary>The compiler takes <c>M:Acme.Run</c> on a line of its own for a key and its value.</summary>
    public static ImmutableArray<string> EntryPrefixes { get; } = ImmutableArray.Create("M", "T", "N");

    public static ImmutableArray<string> Keys { get; } = Lists.Concat(Choices.Keys).ToImmutableArray();

    public static IEnumerable<SettingProblem> InValue(string key, string value) =>
        Choices.TryGetValue(key, out var choices) ? InChoice(key, value, choices) : InList(key, value);

    public static SettingProblem OfStrayEntry(string prefix, string rest) =>
        new($"{prefix}:{rest}", KeyProblems.Anywhere, $"it is on a line of its own, and {SecondLine}; keep the list on one line");

    private static IEnumerable<SettingProblem> InChoice(string key, string value, string[] choices)
    {
        var text = value.Trim();
        if (!NameText.IsUnset(text) && !choices.Contains(text, StringComparer.OrdinalIgnoreCase))
        {
            var reason = NameText.Visible(text) == text ? Spelling.Advice(text, choices) : "it holds an invisible character; type it again";
            yield return new SettingProblem(text, key, reason);
        }
    }

    private static IEnumerable<SettingProblem> InList(string key, string value)
    {
        var text = NameText.Visible(value);
        if (text.Length == 0)
        {
            yield return new SettingProblem("", key, $"the list is empty, and {SecondLine}; start it on the key's line, or write 'unset'", IsCertain: false);
        }

        // Bars at both ends are a style.
        if (text.EndsWith("|", StringComparison.Ordinal) && (text.Length == 1 || text[0] != '|'))
        {
            yield return new SettingProblem("|", key, $"nothing follows it, and {SecondLine}; keep the list on one line, or remove its last '|'");
        }

        foreach (var pattern in NamePattern.ParseList(text))
        {
            if (pattern.Problem is { } problem)
            {
                yield return new SettingProblem(pattern.Text, key, problem);
            }
        }
    }
}
