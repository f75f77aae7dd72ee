using Microsoft.CodeAnalysis.CodeFixes;

namespace ClosureCapture.CodeFixes.Tests;

public class PreferredFixTests
{
    private const string Setting = "closure_capture.preferred_fix = ";

    // The first closure shares a variable, so it cannot be static.
    private const string Source = """
        var (actions, total) = (new List<Action>(), 0);
        for (var i = 0; i < 2; i++) actions.Add(() => total += i);
        for (var k = 0; k < 2; k++) actions.Add(() => Console.WriteLine(k));
        """;

    [Theory]
    [InlineData("copy", "copy factory static")]
    [InlineData("factory_method", "factory copy static")]
    [InlineData(" Static_Lambda ", "static copy factory")]
    [InlineData("lambda", "copy factory static")]
    public async Task The_preferred_fix_is_listed_first(string value, string order)
    {
        var offers = await Projects.Open(Source).WithSettings(Setting + value).OffersAsync();

        Assert.Equal(order, Keys.Summary(offers[1].Select(action => action.EquivalenceKey)));
    }

    [Theory]
    [InlineData(Keys.Static, FixAllScope.Document)]
    [InlineData(null, FixAllScope.Document)]
    [InlineData(Keys.Copy, FixAllScope.Solution)]
    public async Task Fix_all_falls_back_only_where_it_is_withheld_even_if_that_is_the_first_finding(string? key, FixAllScope scope)
    {
        var source = await (await Projects.Open(Source).WithSettings(Setting + "static_lambda").FixAllAsync(key, scope)).SourceAsync();

        Assert.Contains("total += iCopy", source, StringComparison.Ordinal);
        Assert.Contains("static k =>", source, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(Keys.Copy, FixAllScope.Document, "WriteLine(kCopy)")]
    [InlineData(Keys.Factory, FixAllScope.Solution, "CreateWriteLineAction(k)")]
    public async Task A_fix_that_is_chosen_over_it_is_used(string key, FixAllScope scope, string expected)
    {
        var result = await Projects.Open(Source).WithSettings(Setting + "static_lambda").FixAllAsync(key, scope);

        Assert.Contains(expected, await result.SourceAsync(), StringComparison.Ordinal);
    }
}
