using ClosureCapture.Analyzers.Rules;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Testing;

namespace ClosureCapture.CodeFixes.Tests.Support;

/// <summary>Reports a closure that is marked <c>[|like this|]</c>, whatever the analyzer makes of it.</summary>
internal static class Marked
{
    public static async Task<(Document Document, Diagnostic Diagnostic)> OpenAsync(
        string markup, string variable, string path = "Program.cs", string settings = "")
    {
        TestFileMarkupParser.GetSpan(markup, out var source, out var span);
        var document = Projects.Open(source, path).WithSettings(settings);
        Assert.DoesNotContain((await document.Project.CompileAsync()).GetDiagnostics(), found => found.Severity == DiagnosticSeverity.Error);

        var closure = (await document.GetSyntaxRootAsync())!.FindNode(span, getInnermostNodeForTie: true);
        var read = closure.DescendantNodes().OfType<IdentifierNameSyntax>().First(name => name.Identifier.ValueText == variable);
        return (document, Diagnostic.Create(Descriptors.ChangedInLoop, read.GetLocation(), ClosureProperty.For(closure)));
    }

    public static async Task<string> OfferedAsync(string markup, string variable, string path = "Program.cs", string settings = "")
    {
        var (document, diagnostic) = await OpenAsync(markup, variable, path, settings);
        return Keys.Summary((await document.OfferedAsync(diagnostic)).Select(action => action.EquivalenceKey));
    }
}
