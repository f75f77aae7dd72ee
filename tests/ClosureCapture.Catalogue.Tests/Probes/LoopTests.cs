using ClosureCapture.Catalogue.Tests.Known;
using ClosureCapture.TestSupport;

namespace ClosureCapture.Catalogue.Tests.Probes;

/// <summary>Gives each line of loops.txt to the analyzer, compiled against the real libraries, to show that the entries add up to the right verdict.</summary>
public class LoopTests
{
    [Theory]
    [MemberData(nameof(SampleLines.Read), "loops.txt", MemberType = typeof(SampleLines))]
    public async Task A_loop_over_a_real_library_gets_its_verdict(string sample, string usings)
    {
        var parts = sample.Split("|>", StringSplitOptions.TrimEntries);
        var tree = Compiler.Parse($$"""
            {{usings}}
            static class Program
            {
                static void Main() { }
                static bool Use(int value) => value > 0;
                static async Task Sample({{parts[1]}})
                {
                    for (var i = 0; i < 3; i++) { {{parts[2]}}; }
                    {{parts.ElementAtOrDefault(3)}};
                }
            }
            """);
        var compilation = RealLibraries.Compilation.AddSyntaxTrees(tree, Compiler.Parse(Compiler.ImplicitUsings));
        Findings.AssertNone(compilation.GetDiagnostics().Where(found => found.Severity == DiagnosticSeverity.Error).Select(error => error.ToString()));

        var diagnostics = await compilation.AnalyzeAsync();

        var reported = diagnostics.Select(found => found.Id).Distinct().SingleOrDefault("none");
        Assert.True(reported == parts[0], $"Got {reported} for: {sample}");
    }
}
