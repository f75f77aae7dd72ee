using ClosureCapture.Analyzers;
using ClosureCapture.Generated.Tests.Grammar;
using ClosureCapture.Generated.Tests.Judging;
using ClosureCapture.TestSupport;
using Xunit.Abstractions;

namespace ClosureCapture.Generated.Tests;

public class GeneratedProgramTests(ITestOutputHelper output)
{
    [Fact]
    public async Task Diagnostics_and_fixes_agree_with_what_programs_do()
    {
        var judge = new Judge(new LateBindingAnalyzer(), Fixer.Shipped);

        var outcomes = await judge.JudgeAsync(Samples.Chosen(300));

        output.WriteLine(Report.Totals(outcomes));
        if (outcomes.FindAll(outcome => outcome.Fault != Fault.None) is [_, ..] disagreements)
        {
            Assert.Fail($"{Report.Totals(outcomes)}\n\n{await Report.DescribeAsync(judge, disagreements)}");
        }

        Assert.InRange(outcomes.Count(outcome => outcome.Timing == Timing.Late), outcomes.Count / 5, outcomes.Count * 4 / 5);
        Assert.Contains(outcomes, outcome => outcome.FixesTried > 0);
    }

    [Fact]
    public async Task The_shortcuts_change_no_diagnostic()
    {
        var compilation = new Batch(Samples.Chosen(300).Select(sample => new SampleWriter(sample).Write())).Compilation;

        var found = await compilation.AnalyzeAsync();
        var withoutShortcuts = await compilation.AnalyzeAsync(analyzer: new LateBindingAnalyzer { TakesShortcuts = false });

        Assert.NotEmpty(found);
        Assert.Equal(found.Select(diagnostic => diagnostic.ToString()), withoutShortcuts.Select(diagnostic => diagnostic.ToString()));
    }

    [Fact]
    public async Task A_broken_analyzer_and_a_broken_fix_are_caught()
    {
        var judge = new Judge(new BrokenAnalyzer(), [new BrokenFix()]);

        var faults = (await judge.JudgeAsync(Samples.Draw(60, seed: 1))).Select(outcome => outcome.Fault).ToHashSet();

        Assert.Superset(new HashSet<Fault> { Fault.Missed, Fault.FalseWarning, Fault.FixLeavesLateRead }, faults);
    }
}
