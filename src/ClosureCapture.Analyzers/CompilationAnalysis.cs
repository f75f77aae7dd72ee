using System.Runtime.CompilerServices;
using ClosureCapture.Analyzers.Callees;
using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow.Search;
using ClosureCapture.Analyzers.Graph.Source;
using ClosureCapture.Analyzers.Rules;
using ClosureCapture.Analyzers.Rules.Reporting;
using Microsoft.CodeAnalysis.Diagnostics;

namespace ClosureCapture.Analyzers;

/// <summary>
/// What the analysis keeps for one compilation. Roslyn calls it for closures only, so a method without one costs nothing.
/// A member is analyzed once, and each closure reports the reads inside it, however often an editor asks.
/// </summary>
/// <param name="report">Words and places a member's findings.</param>
/// <param name="takesShortcuts">False only in tests, which check that the shortcuts change no finding.</param>
internal sealed class CompilationAnalysis(
    Compilation compilation, AnalyzerOptions options, Func<IEnumerable<Finding>, IEnumerable<Report>> report, bool takesShortcuts = true)
{
    private readonly ConditionalWeakTable<IOperation, Dictionary<IOperation, List<Diagnostic>>> diagnosticsByMember = new();

    public static ImmutableArray<OperationKind> ClosureKinds { get; } =
        ImmutableArray.Create(OperationKind.AnonymousFunction, OperationKind.LocalFunction);

    public CalleeKnowledge Callees { get; } = new(compilation, options);

    public void AnalyzeClosure(OperationAnalysisContext context)
    {
        var (root, cancellationToken) = (context.Operation.Root(), context.CancellationToken);
        if (diagnosticsByMember.GetValue(root, root => AnalyzeMember(root, cancellationToken)).TryGetValue(context.Operation, out var diagnostics))
        {
            diagnostics.ForEach(context.ReportDiagnostic);
        }
    }

    /// <returns>The member's diagnostics, by the closure that contains the read.</returns>
    public Dictionary<IOperation, List<Diagnostic>> AnalyzeMember(IOperation root, CancellationToken cancellationToken)
    {
        var captures = CaptureWalker.Walk(root, cancellationToken);
        if (takesShortcuts && !captures.Closures.Values.Any(static closure => closure.CanRunLater))
        {
            return [];
        }

        var bodies = new SourceBodies(compilation, cancellationToken);
        new MemberVariables(captures, new CalleeWrites(bodies.OfFixed)).Add();
        var flow = new Lazy<MemberFlow>(() => Callees.FlowOf(captures, root.Syntax.SyntaxTree, bodies, cancellationToken), LazyThreadSafetyMode.None);
        var findings = new MemberCheck(captures, bodies, flow, takesShortcuts).Run();
        return findings.Count == 0 ? [] : Place(findings, cancellationToken);
    }

    private Dictionary<IOperation, List<Diagnostic>> Place(List<Finding> findings, CancellationToken cancellationToken) =>
        report(findings.Where(finding => !Report.IsTriaged(finding, cancellationToken)))
            .GroupBy(static placed => placed.Finding.Read.Host!.Operation, static placed => placed.Diagnostic)
            .ToDictionary(static closure => closure.Key, static closure => closure.ToList());
}
