using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using ClosureCapture.Analyzers.Calls;
using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow;
using ClosureCapture.Analyzers.Flow.Holding;
using ClosureCapture.Analyzers.Flow.Summaries;
using ClosureCapture.Analyzers.Rules;
using ClosureCapture.Analyzers.Rules.Reporting;
using Microsoft.CodeAnalysis.Diagnostics;

namespace ClosureCapture.Analyzers;

/// <summary>
/// What the analysis keeps for one compilation. Roslyn calls it for closures only, so a method without one costs nothing.
/// A member is analyzed once, and each closure reports the reads inside it, however often an editor asks.
/// </summary>
/// <param name="report">Words and places a member's findings.</param>
internal sealed class CompilationAnalysis(Callees callees, Func<IEnumerable<Finding>, IEnumerable<Report>> report)
{
    private readonly ConcurrentDictionary<Question, Summary> summaries = new();
    private readonly ConditionalWeakTable<IOperation, ILookup<IOperation, Diagnostic>> diagnosticsByMember = new();

    // One thread goes through a member's closures in a row. A table of all members would cost as much as screening them.
    private readonly Screening?[] latestByThread = new Screening?[64];

    public static ImmutableArray<OperationKind> ClosureKinds { get; } =
        ImmutableArray.Create(OperationKind.AnonymousFunction, OperationKind.LocalFunction);

    public void AnalyzeClosure(OperationAnalysisContext context)
    {
        var root = context.Operation.Root();
        if (!ScreeningOf(root.Syntax).IsSuspect(context.Operation.Syntax))
        {
            return;
        }

        foreach (var diagnostic in DiagnosticsOf(root, context.CancellationToken)[context.Operation])
        {
            context.ReportDiagnostic(diagnostic);
        }
    }

    private Screening ScreeningOf(SyntaxNode member)
    {
        var thread = Environment.CurrentManagedThreadId % latestByThread.Length;
        return latestByThread[thread] is { } latest && latest.Member == member ? latest : latestByThread[thread] = new Screening(member);
    }

    /// <returns>The member's diagnostics, by the closure that contains the read.</returns>
    private ILookup<IOperation, Diagnostic> DiagnosticsOf(IOperation root, CancellationToken cancellationToken) =>
        diagnosticsByMember.GetValue(root, root => AnalyzeMember(root, cancellationToken));

    private ILookup<IOperation, Diagnostic> AnalyzeMember(IOperation root, CancellationToken cancellationToken)
    {
        var captures = CaptureWalker.Walk(root, cancellationToken);
        var flow = new Lazy<MemberFlow>(() => new MemberFlow(captures, callees, summaries, cancellationToken), LazyThreadSafetyMode.None);
        return report(MemberCheck.Run(captures, flow).Where(finding => !Report.IsTriaged(finding, cancellationToken)))
            .ToLookup(static placed => placed.Finding.Read.Host!.Operation, static placed => placed.Diagnostic);
    }
}
