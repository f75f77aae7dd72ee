using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using ClosureCapture.Analyzers;
using ClosureCapture.TestSupport;

namespace ClosureCapture.Catalogue.Tests.Settings;

/// <summary>Slips in a file, as the compiler's own parser passes them on.</summary>
public class SettingsFileTests
{
    [Theory]
    [InlineData("closure_capture.run_at_once", "did you mean 'closure_capture.runs_at_once'?")]
    [InlineData("closure_capture.keep_closures", "did you mean 'closure_capture.keeps_closure'?")]
    [InlineData("closure_capture.prefered-fix", "did you mean 'closure_capture.preferred_fix'?")]
    [InlineData("closurecapture.readassemblies", "did you mean 'closure_capture.read_assemblies'?")]
    [InlineData("closure_caputre.runs_at_once", "did you mean 'closure_capture.runs_at_once'?")]
    [InlineData("dotnet_code_quality.closure_capture.runs_at_once", "did you mean 'closure_capture.runs_at_once'?")]
    [InlineData("runs_at_once", "did you mean 'closure_capture.runs_at_once'?")]
    [InlineData("closure_capture_runs_at_once", "did you mean 'closure_capture.runs_at_once'?")]
    [InlineData("closure_capture.severity", "use one of 'closure_capture.runs_at_once', ")]
    public async Task A_misspelt_key_is_named_with_the_likely_one(string key, string advice) => Assert.StartsWith(
        $"Warning: '{key}' in .editorconfig or .globalconfig is ignored: there is no such setting; {advice}",
        Assert.Single(await ReportsAsync($"{key} = Frob")),
        StringComparison.Ordinal);

    [Theory]
    [InlineData("closure_capture.read_assemblies = no", "Warning: 'no' in closure_capture.read_assemblies is ignored: use one of 'true', 'false'")]
    [InlineData("closure_capture.read_assemblies = \"false\"", "did you mean 'false'?")]
    [InlineData("closure_capture.read_assemblies = false\u200B", "invisible character")]
    [InlineData("closure_capture.preferred_fix = FactoryMethod", "did you mean 'factory_method'?")]
    [InlineData("closure_capture.preferred_fix = copy | static_lambda", "use one of 'copy', 'factory_method', 'static_lambda'")]
    [InlineData("closure_capture.preferred_fix =", "use one of 'copy', ")]
    [InlineData("closure_capture.runs_at_once = Stage.Frob |\n    Stage.Twice", "Warning: '|' in closure_capture.runs_at_once is ignored: nothing follows it")]
    [InlineData("closure_capture.runs_at_once = Stage.Frob | \\\n    Stage.Twice", "keep the list on one line")]
    [InlineData("closure_capture.runs_at_once = Stage.Frob\n    T:Acme.Stage", "Warning: 'T:Acme.Stage' in .editorconfig or .globalconfig is ignored: it is on a line of its own")]
    [InlineData("closure_capture.keeps_closure =\n    Stage.Frob", "Info: '' in closure_capture.keeps_closure is ignored: the list is empty")]
    public async Task A_bad_value_or_a_list_that_breaks_off_is_named(string lines, string report) =>
        Assert.Contains(report, Assert.Single(await ReportsAsync(lines)), StringComparison.Ordinal);

    [Theory]
    [InlineData("CLOSURE_CAPTURE.Read_Assemblies = FALSE\r\nclosure_capture.preferred_fix: Static_Lambda # ours\rclosure_capture.keeps_closure=Frob")]
    [InlineData("closure_capture.read_assemblies = true\nclosure_capture.preferred_fix = UNSET\nclosure_capture.retired = unset")]
    [InlineData("build_property.ClosureCaptureAssemblies = a\nresharper_access_to_modified_closure_highlighting = none\nother.preferred_fix = b\nt = c")]
    public async Task Right_settings_and_those_of_other_tools_are_not_reported(string lines) => Assert.Empty(await ReportsAsync(lines));

    [Fact]
    public async Task A_host_that_cannot_list_keys_still_has_its_values_checked() => Assert.Contains(
        "'no'", Assert.Single(await ReportsAsync("closure_capture.typo = a\nclosure_capture.read_assemblies = no", listsKeys: false)), StringComparison.Ordinal);

    private static async Task<IEnumerable<string>> ReportsAsync(string lines, bool listsKeys = true)
    {
        var file = AnalyzerConfig.Parse($"[*.cs]\n{lines}\n", Path.GetFullPath(".editorconfig"));
        var values = AnalyzerConfigSet.Create<AnalyzerConfig[]>([file]).GetOptionsForSourcePath(Path.GetFullPath("Program.cs")).AnalyzerOptions;
        var options = listsKeys ? Analysis.Options(values) : new AnalyzerOptions([], new Keyless(values));

        // Two files, to show that a slip is reported once.
        var compilation = Compiler.Compile([Compiler.Parse("return;"), Compiler.Parse("", "Other.cs")]);
        var diagnostics = await compilation.WithAnalyzers([new SettingsAnalyzer()], options).GetAnalyzerDiagnosticsAsync();
        return diagnostics.Select(diagnostic => $"{diagnostic.Severity}: {diagnostic.GetMessage(CultureInfo.InvariantCulture)}");
    }

    private sealed class Keyless(IReadOnlyDictionary<string, string> values) : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions => new Options(values);

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => GlobalOptions;

        private sealed class Options(IReadOnlyDictionary<string, string> values) : AnalyzerConfigOptions
        {
            public override bool TryGetValue(string key, [NotNullWhen(true)] out string? value) => values.TryGetValue(key, out value);
        }
    }
}
