using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace ClosureCapture.CodeFixes.Tests;

/// <summary>In an editor most code is half typed, and a diagnostic may be older than the text.</summary>
public class HalfTypedTests
{
    private const int PlacesPerCase = 4;

    public static TheoryData<string> Folders => ["cases", "fix-cases"];

    [Theory]
    [MemberData(nameof(Folders))]
    public async Task A_fix_neither_throws_nor_adds_an_error(string folder)
    {
        var (random, asked) = (new Random(1), 0);
        foreach (var file in new CaseFolder(Repository.PathTo("tests", folder)).All.Where(file => file.Fixed is not null))
        {
            var whole = Projects.Open(file);
            var stale = await whole.Project.FixableAsync();
            foreach (var text in await DamagedAsync(whole, stale, random))
            {
                var document = whole.WithText(text);
                foreach (var diagnostic in stale.Concat(await document.Project.FixableAsync()))
                {
                    asked++;
                    foreach (var action in await document.OfferedAsync(diagnostic))
                    {
                        var result = await document.ApplyAsync(action);
                        Assert.True(await ErrorsAsync(result) <= await ErrorsAsync(document), await result.SourceAsync());
                    }
                }
            }
        }

        Assert.NotEqual(0, asked);
    }

    /// <summary>The text without a token, or cut short at one, in the statements around a late read.</summary>
    private static async Task<IEnumerable<SourceText>> DamagedAsync(Document document, List<Diagnostic> diagnostics, Random random)
    {
        var (text, root) = (await document.GetTextAsync(), (await document.GetSyntaxRootAsync())!);
        var tokens = diagnostics
            .SelectMany(found => root.FindNode(found.Location.SourceSpan).Ancestors()
                .Where(node => node is StatementSyntax or MemberDeclarationSyntax)
                .Take(3))
            .SelectMany(statement => statement.DescendantTokens())
            .ToArray();
        random.Shuffle(tokens);
        return tokens.Take(PlacesPerCase)
            .Select((token, index) => text.Replace(index == 0 ? TextSpan.FromBounds(token.SpanStart, text.Length) : token.Span, ""));
    }

    private static async Task<int> ErrorsAsync(Document document) =>
        (await document.Project.CompileAsync()).GetDiagnostics().Count(found => found.Severity == DiagnosticSeverity.Error);
}
