using System.Collections.Immutable;
using ClosureCapture.Analyzers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;

namespace ClosureCapture.Generated.Tests;

/// <summary>Warns on the variable in every lambda, whenever it runs, and on no other kind of closure.</summary>
#pragma warning disable RS1001 // The attribute would offer this test double to compilers.
internal sealed class BrokenAnalyzer : DiagnosticAnalyzer
#pragma warning restore RS1001
{
    public static DiagnosticDescriptor Rule { get; } = new LateBindingAnalyzer().SupportedDiagnostics[0];

    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => [Rule];

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterSyntaxNodeAction(Check, SyntaxKind.IdentifierName);
    }

    private static void Check(SyntaxNodeAnalysisContext context)
    {
        if (context.Node is IdentifierNameSyntax { Identifier.Text: "v" } name
            && name.Ancestors().OfType<ParenthesizedLambdaExpressionSyntax>().Any())
        {
            context.ReportDiagnostic(Diagnostic.Create(Rule, name.GetLocation()));
        }
    }
}
