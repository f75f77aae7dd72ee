using ClosureCapture.Analyzers.Callees.Settings;
using ClosureCapture.Analyzers.Rules;
using Microsoft.CodeAnalysis.Diagnostics;

namespace ClosureCapture.Analyzers;

/// <summary>Reports each slip in the settings, once per compilation.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class SettingsAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(Descriptors.InvalidSetting);

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterCompilationAction(Check);
    }

    private static void Check(CompilationAnalysisContext context)
    {
        var rule = Descriptors.InvalidSetting;
        var files = context.Compilation.SyntaxTrees.Select(context.Options.AnalyzerConfigOptionsProvider.GetOptions).Distinct().ToList();
        foreach (var problem in InKeys(files).Concat(InValues(files)).Concat(StrayEntries(files)).Distinct())
        {
            // The compiler does not tell an analyzer which file a setting came from.
            var severity = problem.IsCertain ? rule.DefaultSeverity : DiagnosticSeverity.Info;
            context.ReportDiagnostic(Diagnostic.Create(rule, Location.None, severity, null, null, problem.Text, problem.Place, problem.Reason));
        }
    }

    private static IEnumerable<SettingProblem> InKeys(List<AnalyzerConfigOptions> files) =>
        files.SelectMany(KeyProblems.KeysOf).Distinct().Select(KeyProblems.InKey).OfType<SettingProblem>()
            .Where(problem => ValuesOf(problem.Text, files).Any(value => !NameText.IsUnset(value)))
            .OrderBy(problem => problem.Text, StringComparer.Ordinal);

    private static IEnumerable<SettingProblem> InValues(List<AnalyzerConfigOptions> files) =>
        SettingProblems.Keys.SelectMany(key => ValuesOf(key, files).SelectMany(value => SettingProblems.InValue(key, value)));

    // Only beside one of our settings is such a short key a sign of anything.
    private static IEnumerable<SettingProblem> StrayEntries(List<AnalyzerConfigOptions> files)
    {
        var withOurs = files.FindAll(file => SettingProblems.Keys.Any(key => file.TryGetValue(key, out _)));
        return SettingProblems.EntryPrefixes.SelectMany(prefix => ValuesOf(prefix, withOurs).Select(rest => SettingProblems.OfStrayEntry(prefix, rest)));
    }

    private static IEnumerable<string> ValuesOf(string key, List<AnalyzerConfigOptions> files) =>
        files.Select(file => file.TryGetValue(key, out var value) ? value : null).OfType<string>().Distinct();
}
