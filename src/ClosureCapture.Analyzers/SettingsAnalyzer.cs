using ClosureCapture.Analyzers.Callees.Settings;
using ClosureCapture.Analyzers.Rules;
using ClosureCapture.Analyzers.Rules.Reporting;
using Microsoft.CodeAnalysis.Diagnostics;

namespace ClosureCapture.Analyzers;

/// <summary>Reports each entry of a setting that cannot be understood, once per compilation.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class SettingsAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(Descriptors.InvalidSetting);

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterCompilationAction(compilation =>
        {
            Check(compilation, UserSettings.RunsAtOnceKey);
            Check(compilation, UserSettings.KeepsKey);
        });
    }

    private static void Check(CompilationAnalysisContext context, string key)
    {
        var seenValues = new HashSet<string>();
        var reportedEntries = new HashSet<string>();
        foreach (var tree in context.Compilation.SyntaxTrees)
        {
            if (context.Options.AnalyzerConfigOptionsProvider.GetOptions(tree).TryGetValue(key, out var value) && seenValues.Add(value))
            {
                Report(context, key, value, reportedEntries);
            }
        }
    }

    private static void Report(CompilationAnalysisContext context, string key, string value, HashSet<string> reportedEntries)
    {
        foreach (var pattern in NamePattern.ParseList(value))
        {
            if (pattern.Problem is { } problem && reportedEntries.Add(pattern.Text))
            {
                // The compiler does not tell an analyzer which file a setting came from.
                context.ReportDiagnostic(Diagnostic.Create(Descriptors.InvalidSetting, Location.None, pattern.Text, key, problem));
            }
        }
    }
}
