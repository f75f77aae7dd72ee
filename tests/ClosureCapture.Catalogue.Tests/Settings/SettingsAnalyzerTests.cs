using System.Globalization;
using ClosureCapture.Analyzers;
using ClosureCapture.Analyzers.Rules;
using ClosureCapture.TestSupport;

namespace ClosureCapture.Catalogue.Tests.Settings;

public class SettingsAnalyzerTests
{
    [Theory]
    [InlineData("P:Acme.Stage.Step", "the prefix must be")]
    [InlineData("M:", "full name")]
    [InlineData("M:Frob", "full name")]
    [InlineData("T:", "no name")]
    [InlineData("Acme.Stage.", "'..ctor'")]
    [InlineData("Acme..Stage", "dotted name")]
    [InlineData("\"Acme.Stage.Frob\"", "without quotes")]
    [InlineData("Stage<T.Frob", "dotted name")]
    [InlineData("Stage.Frob, Stage.Twice", "separate entries with '|'")]
    [InlineData("Stage.Frob Stage.Twice", "separate entries with '|'")]
    [InlineData("M:Acme.Stage.Frob(System.Action), Twice", "separate entries with '|'")]
    [InlineData("M:Acme.Stage.Frob(System.Action", "not closed")]
    [InlineData("Stage.Frob(Action)", "documentation id")]
    [InlineData("Stage.Frob(System.Func<System.Int32>)", "documentation id")]
    [InlineData("T:Acme.Stage(System.Action)", "only a method")]
    [InlineData("Stage.Frob \\", "keep the list on one line")]
    [InlineData("Stage.\uFFFD\uFFFD\uFFFD\uFFFD", "save the file as UTF-8")]
    public async Task A_bad_entry_is_reported_once_with_its_setting_and_the_reason(string entry, string reason)
    {
        var message = Assert.Single(await MessagesAsync(Vendor.Settings(keeps: $"Good | {entry} | {entry}")));

        Assert.StartsWith($"'{entry}' in closure_capture.keeps_closure is ignored: ", message, StringComparison.Ordinal);
        Assert.Contains(reason, message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("Stage.\u200BFrob\u00AD | \uFEFF | Gr\uFFFD\uFFFDe")]
    [InlineData("unset")]
    [InlineData(" | Frob || t: Acme . Stage | N:Acme* | *.Größe | ")]
    [InlineData("M:Acme.Stage`1.Map``1(System.Func{`0,``0}[],System.Int32[0:,0:]@)|Stage..ctor|Stage<A, B>.Frob")]
    public async Task A_good_list_is_not_reported(string list) => Assert.Empty(await MessagesAsync(Vendor.Settings(list, list)));

    [Fact]
    public async Task Both_settings_are_checked() => Assert.Equal(2, (await MessagesAsync(Vendor.Settings("?", "?"))).Count);

    private static async Task<List<string>> MessagesAsync(Dictionary<string, string> settings)
    {
        var diagnostics = await Compiler.Compile("return;").AnalyzeAsync(settings, new SettingsAnalyzer());
        Assert.All(diagnostics, diagnostic => Assert.Equal(RuleIds.InvalidSetting, diagnostic.Id));
        return [.. diagnostics.Select(diagnostic => diagnostic.GetMessage(CultureInfo.InvariantCulture))];
    }
}
