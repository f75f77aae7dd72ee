using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Graph;
using ClosureCapture.Analyzers.Graph.Source;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules.Reporting;

/// <summary>Words and places findings in Razor, where many closures are the compiler's and appear nowhere in the page.</summary>
internal static class RazorReport
{
    private static readonly ImmutableArray<string> OutputSuffixes =
        ImmutableArray.Create("razor.g.cs", "razor.ide.g.cs", "cshtml.g.cs", "cshtml.ide.g.cs");

    public static bool IsRazorOutput(SyntaxTree tree)
    {
        var path = tree.FilePath;
        return path.EndsWith(".g.cs", StringComparison.Ordinal)
            && OutputSuffixes.Any(suffix => path.EndsWith(suffix, StringComparison.OrdinalIgnoreCase));
    }

    public static IEnumerable<Report> For(IEnumerable<Finding> findings)
    {
        // One binding becomes several closures. Those that the page does not show add nothing to a line that has a report.
        var reported = new HashSet<(Variable, int)>();
        foreach (var finding in findings.OrderBy(static finding => !IsInPage(finding.Read.Reference.Syntax)))
        {
            var isInPage = IsInPage(finding.Read.Reference.Syntax);
            var location = (isInPage ? finding.Read : TwinOf(finding))?.Name.GetLocation();
            if (location is not null && (reported.Add((finding.Suspect.Variable, location.GetMappedLineSpan().StartLinePosition.Line)) || isInPage))
            {
                var isKeptInPage = finding.Suspect.Late.Keeper is { } keeper && IsInPage(keeper.Operation.Syntax);
                yield return new Report(finding, WordingOf(finding, isKeptInPage).ToDiagnostic(finding, location, isKeptInPage ? null : location));
            }
        }
    }

    private static bool IsInPage(SyntaxNode node) => node.SyntaxTree.GetLineVisibility(node.SpanStart) == LineVisibility.Visible;

    // A binding's expression is written out once where the page has it, and after that again in each hidden closure.
    private static Use? TwinOf(Finding finding)
    {
        var read = finding.Read.Reference.Syntax;
        var expression = read.FirstAncestorOrSelf<ExpressionSyntax>(IsWholeExpression) ?? read;
        var offset = read.SpanStart - expression.SpanStart;
        var text = expression.ToString();
        var source = read.SyntaxTree.GetText();
        return finding.Suspect.Variable.Uses
            .Where(use => use.Reference.Syntax is var other && other.SpanStart < read.SpanStart && other.SpanStart >= offset && IsInPage(other)
                && source.ToString(new(other.SpanStart - offset, text.Length)) == text)
            .OrderBy(static use => use.Reference.Syntax.SpanStart)
            .LastOrDefault();
    }

    private static Wording WordingOf(Finding finding, bool isKeptInPage)
    {
        var wording = Wording.Of(finding);
        var closure = finding.Suspect.Reading.Reader;
        var (name, reason) = closure switch
        {
            _ when IsInPage(closure.Syntax) && isKeptInPage => (wording.Closure, wording.Reason),
            _ when IsInPage(closure.Syntax) => (wording.Closure, "Blazor keeps it for later"),
            { Symbol.Parameters: { Length: 1 } parameters } when parameters[0].Type.Name == "RenderTreeBuilder" =>
                ("child content", "Blazor renders it after the markup around it"),
            _ when closure.InnerSites.Exists(static site => site.Operation.Consumer() is IReturnOperation) =>
                ("template", "Blazor renders it after the markup around it"),
            _
                when finding.Suspect.Late.Keeper is CallStep { Method.Name: var method }
                && method.EndsWith("ReferenceCapture", StringComparison.Ordinal) =>
                ("@ref", "Blazor assigns it after rendering"),
            _ => ("binding", "Blazor evaluates it again when the value changes"),
        };
        var cure = finding.Rule.Id == RuleIds.ChangedInLoop ? RazorCure.For(finding.Suspect, finding.Read.Reference.Syntax) : wording.Cure;
        return new Wording(name, reason, cure);
    }

    private static bool IsWholeExpression(ExpressionSyntax node) =>
        node.Parent is ArgumentSyntax { Parent: ArgumentListSyntax } or AssignmentExpressionSyntax or LambdaExpressionSyntax;
}
