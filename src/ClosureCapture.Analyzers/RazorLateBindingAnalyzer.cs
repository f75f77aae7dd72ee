using ClosureCapture.Analyzers.Rules;
using ClosureCapture.Analyzers.Rules.Reporting;
using Microsoft.CodeAnalysis.Diagnostics;

namespace ClosureCapture.Analyzers;

/// <summary>
/// The same rules for the code that Razor generates from <c>.razor</c> and <c>.cshtml</c> files. It is an analyzer of its
/// own because Roslyn switches generated code on or off for a whole analyzer, and all other generated code stays quiet.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class RazorLateBindingAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = Descriptors.LateBinding;

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterCompilationStartAction(static start =>
        {
            if (!start.Compilation.SyntaxTrees.Any(RazorReport.IsRazorOutput))
            {
                return;
            }

            var analysis = new CompilationAnalysis(start.Compilation, start.Options, RazorReport.For);
            start.RegisterOperationAction(
                closure =>
                {
                    if (RazorReport.IsRazorOutput(closure.Operation.Syntax.SyntaxTree))
                    {
                        analysis.AnalyzeClosure(closure);
                    }
                },
                CompilationAnalysis.ClosureKinds);
        });
    }
}
