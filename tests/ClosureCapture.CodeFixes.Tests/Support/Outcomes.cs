using Microsoft.CodeAnalysis.CodeActions;

namespace ClosureCapture.CodeFixes.Tests.Support;

/// <summary>Judges the fixes for a small program by all that it prints afterwards.</summary>
internal static class Outcomes
{
    /// <summary>For the analyzer's own findings, fixed one by one and by Fix All.</summary>
    /// <param name="offered">The fixes for the first finding.</param>
    public static async Task AssertAsync(string source, string offered, string prints, string? library = null)
    {
        var document = Projects.Open(source, library: library);
        var offers = await document.OffersAsync();
        Assert.True(offers.Length > 0, "The analyzer reports nothing.");
        Assert.Equal(offered, Summary(offers[0]));
        foreach (var key in offers[0].Select(action => action.EquivalenceKey!))
        {
            await AssertPrintsAsync(await document.FixOneByOneAsync(key), prints);
            await AssertPrintsAsync(await document.FixAllAsync(key), prints);
        }
    }

    /// <summary>For a finding that is made by hand.</summary>
    public static async Task AssertAsync((Document Document, Diagnostic Diagnostic) marked, string offered, string prints)
    {
        var actions = await marked.Document.OfferedAsync(marked.Diagnostic);
        Assert.Equal(offered, Summary(actions));
        foreach (var action in actions)
        {
            await AssertPrintsAsync(await marked.Document.ApplyAsync(action), prints);
        }
    }

    private static string Summary(List<CodeAction> actions) => Keys.Summary(actions.Select(action => action.EquivalenceKey));

    private static async Task AssertPrintsAsync(Document result, string prints)
    {
        var actual = await Execution.RunAsync(await result.Project.CompileAsync());
        Assert.True(actual == prints, $"'{actual}', expected '{prints}', from:\n{await result.SourceAsync()}");
    }
}
