using ClosureCapture.Analyzers;
using ClosureCapture.Analyzers.Rules;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Testing;

namespace ClosureCapture.CodeFixes.Tests.Support;

/// <summary>Reports a closure that is marked <c>[|like this|]</c>, whatever the analyzer makes of it.</summary>
internal static class Marked
{
    /// <param name="rule">CLO001 by default. With CLO004, the write is the first assignment's target that names the variable.</param>
    public static async Task<(Document Document, Diagnostic Diagnostic)> OpenAsync(
        string markup, string variable, string path = "Program.cs", string settings = "", string? library = null, string rule = "CLO001")
    {
        TestFileMarkupParser.GetSpan(markup, out var source, out var span);
        var document = Projects.Open(source, path, library).WithSettings(settings);
        Assert.DoesNotContain((await document.Project.CompileAsync()).GetDiagnostics(), found => found.Severity == DiagnosticSeverity.Error);

        var root = (await document.GetSyntaxRootAsync())!;
        var closure = root.FindNode(span, getInnermostNodeForTie: true);
        var writes = root.DescendantNodes().OfType<AssignmentExpressionSyntax>()
            .Where(assignment => rule == "CLO004" && assignment.Span.End >= span.End)
            .SelectMany(assignment => NamesIn(assignment.Left));
        var descriptor = new LateBindingAnalyzer().SupportedDiagnostics.First(supported => supported.Id == rule);
        return (document, Diagnostic.Create(descriptor, NamesIn(closure).First(), writes.Take(1), ClosureProperty.For(closure)));

        IEnumerable<Location> NamesIn(SyntaxNode code) =>
            code.DescendantNodesAndSelf().OfType<IdentifierNameSyntax>().Where(name => name.Identifier.ValueText == variable)
                .Select(name => name.GetLocation());
    }

    public static async Task<string> OfferedAsync(string markup, string variable, string path = "Program.cs", string settings = "")
    {
        var (document, diagnostic) = await OpenAsync(markup, variable, path, settings);
        return Keys.Summary((await document.OfferedAsync(diagnostic)).Select(action => action.EquivalenceKey));
    }
}
