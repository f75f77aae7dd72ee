using ClosureCapture.Analyzers;
using ClosureCapture.CodeFixes.Editing;
using ClosureCapture.CodeFixes.Semantics;
using Microsoft.CodeAnalysis.Diagnostics;

namespace ClosureCapture.CodeFixes.Applying;

/// <summary>One version of the members that are being fixed. The compiler and the analyzer look at them once, when first asked.</summary>
internal sealed class Draft
{
    private static readonly ImmutableArray<DiagnosticAnalyzer> Analyzers = ImmutableArray.Create<DiagnosticAnalyzer>(new LateBindingAnalyzer());

    private readonly ImmutableList<PositionMap> history;
    private readonly CancellationToken cancellation;
    private List<Diagnostic>? linkedProblems;
    private List<Diagnostic>? findings;

    private Draft(Document document, SemanticModel model, TextSpan span, ImmutableList<PositionMap> history, CancellationToken cancellation) =>
        (Document, Model, Span, this.history, this.cancellation) = (document, model, span, history, cancellation);

    public Document Document { get; }

    public SemanticModel Model { get; }

    /// <summary>The members, and whatever a fix has put after them.</summary>
    public TextSpan Span { get; }

    public SyntaxNode Root => Model.SyntaxTree.GetRoot();

    public AnalyzerConfigOptions Options => Document.Project.AnalyzerOptions.AnalyzerConfigOptionsProvider.GetOptions(Model.SyntaxTree);

    private List<Diagnostic> Problems => field ??= Sorted(Model.GetDiagnostics(Span, cancellation));

    public static Draft Of(Document document, SemanticModel model, TextSpan span, CancellationToken cancellation) =>
        new(document, model, span, ImmutableList<PositionMap>.Empty, cancellation);

    /// <summary>Nothing can be promised of code that has errors.</summary>
    public bool HasErrors(TextSpan member) => In(Problems, member).Any(problem => problem.DefaultSeverity == DiagnosticSeverity.Error);

    /// <summary>The compiler's errors and warnings, in every project that compiles the file: another may lack a type or a language feature.</summary>
    public async Task<IEnumerable<Diagnostic>> ProblemsAsync(TextSpan member)
    {
        if (linkedProblems is null)
        {
            var found = new List<Diagnostic>();
            foreach (var id in await LinkedDocuments.OfAsync(Document, cancellation).ConfigureAwait(false))
            {
                var model = await Document.Project.Solution.GetDocument(id)!.GetSemanticModelAsync(cancellation).ConfigureAwait(false);
                found.AddRange(model?.GetDiagnostics(Span, cancellation) ?? Enumerable.Empty<Diagnostic>());
            }

            linkedProblems = Sorted(found);
        }

        return In(Problems, member).Concat(In(linkedProblems, member)).Where(problem => problem.DefaultSeverity >= DiagnosticSeverity.Warning);
    }

    /// <summary>The analyzer's diagnostics.</summary>
    public async Task<IEnumerable<Diagnostic>> FindingsAsync(TextSpan member)
    {
        var options = new CompilationWithAnalyzersOptions(
            Document.Project.AnalyzerOptions, onAnalyzerException: null, concurrentAnalysis: false, logAnalyzerExecutionTime: false);
        findings ??= Sorted(await Model.Compilation.WithAnalyzers(Analyzers, options)
            .GetAnalyzerSemanticDiagnosticsAsync(Model, Span, cancellation).ConfigureAwait(false));
        return In(findings, member);
    }

    /// <summary>Whether the analyzer, if it was asked, found something there that no fix serves, and that a fix might hide.</summary>
    public bool HasUnservedFinding(TextSpan span) => In(findings ?? [], span).Any(found => !FixTarget.RuleIdsServed.Contains(found.Id));

    public async Task<ILookup<int, FixTarget>> TargetsByClosureAsync(TextSpan member) =>
        (await FindingsAsync(member).ConfigureAwait(false)).Select(found => FixTarget.Of(found, Root)).OfType<FixTarget>()
            .ToLookup(target => target.Start);

    /// <returns>Null if two of the patches' changes overlap.</returns>
    public async Task<Draft?> WithAsync(IReadOnlyList<Patch> patches)
    {
        if (PositionMap.Of(Patch.Merge(patches)) is not { } map)
        {
            return null;
        }

        var text = (await Document.GetTextAsync(cancellation).ConfigureAwait(false)).WithChanges(map.Changes);
        var linked = await LinkedDocuments.OfAsync(Document, cancellation).ConfigureAwait(false);
        var edited = Document.Project.Solution.WithDocumentText(linked.Add(Document.Id), text).GetDocument(Document.Id)!;
        var model = await edited.GetSemanticModelAsync(cancellation).ConfigureAwait(false);
        return new Draft(edited, model!, map.Follow(Span), history.Add(map), cancellation);
    }

    /// <returns>Where a position in <paramref name="earlier"/> is now, or null if its text was replaced.</returns>
    public int? Follow(int position, Draft earlier) =>
        history.Skip(earlier.history.Count).Aggregate((int?)position, (moved, map) => moved is { } at ? map.Follow(at) : null);

    public TextSpan Follow(TextSpan span, Draft earlier) => history.Skip(earlier.history.Count).Aggregate(span, (moved, map) => map.Follow(moved));

    private static List<Diagnostic> Sorted(IEnumerable<Diagnostic> diagnostics) => [.. diagnostics.OrderBy(found => found.Location.SourceSpan.Start)];

    // An error for a missing token may stand at the very end.
    private static IEnumerable<Diagnostic> In(List<Diagnostic> sorted, TextSpan member) =>
        sorted.StartingIn(new TextSpan(member.Start, member.Length + 1), found => found.Location.SourceSpan.Start);
}
