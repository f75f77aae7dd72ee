using ClosureCapture.Analyzers;
using ClosureCapture.Analyzers.Rules;
using ClosureCapture.CodeFixes.Editing;
using ClosureCapture.CodeFixes.Rewrites;
using Microsoft.CodeAnalysis.Diagnostics;

namespace ClosureCapture.CodeFixes.Applying;

/// <summary>One version of the member that is being fixed, with what the compiler and the analyzer say about it.</summary>
/// <param name="Span">The member, and whatever a fix has put after it.</param>
/// <param name="Problems">The ids of the compiler's errors and warnings, in every project that compiles the file.</param>
/// <param name="Findings">The analyzer's diagnostics.</param>
/// <param name="Meaning">What the compiler chose for the code, as <see cref="Bindings"/> describes it.</param>
/// <param name="History">The edits that led here from the version that the fix started with.</param>
internal sealed record Draft(
    Document Document,
    SemanticModel Model,
    TextSpan Span,
    IReadOnlyList<string> Problems,
    IReadOnlyList<Diagnostic> Findings,
    IReadOnlyList<string> Meaning,
    ImmutableList<Edits> History)
{
    private static readonly ImmutableArray<DiagnosticAnalyzer> Analyzers = ImmutableArray.Create<DiagnosticAnalyzer>(new LateBindingAnalyzer());

    public SyntaxNode Root => Model.SyntaxTree.GetRoot();

    /// <returns>Null if the code has errors, since nothing can be promised of it.</returns>
    public static async Task<Draft?> CreateAsync(Document document, TextSpan span, CancellationToken cancellation)
    {
        if (await document.GetSemanticModelAsync(cancellation).ConfigureAwait(false) is not { } model)
        {
            return null;
        }

        var problems = model.GetDiagnostics(span, cancellation).ToList();
        if (problems.Exists(problem => problem.DefaultSeverity == DiagnosticSeverity.Error))
        {
            return null;
        }

        // Another target framework may have an older language version, or lack a type.
        foreach (var twin in (await Twins.OfAsync(document, cancellation).ConfigureAwait(false)).Select(document.Project.Solution.GetDocument))
        {
            var twinModel = await twin!.GetSemanticModelAsync(cancellation).ConfigureAwait(false);
            problems.AddRange(twinModel?.GetDiagnostics(span, cancellation) ?? Enumerable.Empty<Diagnostic>());
        }

        var options = new CompilationWithAnalyzersOptions(
            document.Project.AnalyzerOptions, onAnalyzerException: null, concurrentAnalysis: false, logAnalyzerExecutionTime: false);
        var findings = await model.Compilation.WithAnalyzers(Analyzers, options)
            .GetAnalyzerSemanticDiagnosticsAsync(model, span, cancellation).ConfigureAwait(false);
        return new Draft(
            document,
            model,
            span,
            [.. Ids(problems.Where(problem => problem.DefaultSeverity >= DiagnosticSeverity.Warning))],
            [.. findings.Where(found => span.Contains(found.Location.SourceSpan))],
            [.. Bindings.In(span, model, cancellation)],
            ImmutableList<Edits>.Empty);
    }

    /// <returns>Null unless the result compiles with no new warning, and all that was there binds as it did.</returns>
    public async Task<Draft?> TryAsync(Rewrite rewrite, CancellationToken cancellation)
    {
        var text = await Document.GetTextAsync(cancellation).ConfigureAwait(false);
        if (rewrite.Edits.ApplyTo(text) is not { } changed)
        {
            return null;
        }

        var twins = await Twins.OfAsync(Document, cancellation).ConfigureAwait(false);
        var edited = Document.Project.Solution.WithDocumentText(twins.Add(Document.Id), changed).GetDocument(Document.Id)!;
        var span = new TextSpan(Span.Start, Span.Length + changed.Length - text.Length);
        if (await CreateAsync(edited, span, cancellation).ConfigureAwait(false) is not { } next)
        {
            return null;
        }

        var expected = Meaning.ToList();
        if (rewrite.Overload is var (from, to))
        {
            expected.Remove(Bindings.Describe(from));
            expected.Add(Bindings.Describe(to));
        }

        return IsSubset(next.Problems, Problems) && IsSubset(expected, next.Meaning) ? next with { History = History.Add(rewrite.Edits) } : null;
    }

    /// <summary>
    /// Whether the analyzer has less to say than it had of <paramref name="earlier"/>, and nothing new. Passing a disposed or refilled
    /// object as a value does not cure that bug, so it must not silence it. The earlier draft has no finding if the host ran the
    /// analyzer with settings that the workspace lacks.
    /// </summary>
    public bool Improves(Draft earlier) =>
        Findings.Count < Math.Max(earlier.Findings.Count, 1)
        && IsSubset(Ids(Findings), Ids(earlier.Findings))
        && IsSubset(Ids(earlier.Findings).Where(id => id is RuleIds.Disposed or RuleIds.Refilled), Ids(Findings));

    /// <returns>Where a position in <paramref name="earlier"/> is now, or null if its text was replaced.</returns>
    public int? Follow(int position, Draft earlier) =>
        History.Skip(earlier.History.Count).Aggregate((int?)position, (moved, edits) => moved is { } at ? edits.Follow(at) : null);

    private static IEnumerable<string> Ids(IEnumerable<Diagnostic> diagnostics) => diagnostics.Select(diagnostic => diagnostic.Id);

    /// <summary>Repeats count.</summary>
    private static bool IsSubset(IEnumerable<string> part, IEnumerable<string> whole)
    {
        var available = whole.ToLookup(item => item);
        return part.GroupBy(item => item).All(same => same.Count() <= available[same.Key].Count());
    }
}
