using ClosureCapture.Analyzers.Rules;
using ClosureCapture.Analyzers.Rules.Reporting;
using Microsoft.CodeAnalysis.Diagnostics;

namespace ClosureCapture.Analyzers;

/// <summary>Reports closures that can run after a variable they read has changed.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class LateBindingAnalyzer : DiagnosticAnalyzer
{
    /// <summary>See <see cref="CompilationAnalysis"/>.</summary>
    internal bool TakesShortcuts { get; init; } = true;

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = Descriptors.LateBinding;

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(start =>
        {
            var analysis = new CompilationAnalysis(start.Compilation, start.Options, Report.ForCSharp, TakesShortcuts);
            start.RegisterOperationAction(analysis.AnalyzeClosure, CompilationAnalysis.ClosureKinds);
        });
    }
}
