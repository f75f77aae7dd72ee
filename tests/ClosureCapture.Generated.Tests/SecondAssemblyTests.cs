using ClosureCapture.Generated.Tests.Grammar;
using ClosureCapture.Generated.Tests.Judging;
using ClosureCapture.TestSupport;
using Microsoft.CodeAnalysis;
using Xunit.Abstractions;

namespace ClosureCapture.Generated.Tests;

public class SecondAssemblyTests(ITestOutputHelper output)
{
    [Fact]
    public async Task Programs_keep_their_verdicts_when_the_helpers_move_out()
    {
        var trials = new List<(LibraryForm Form, string Text, Comparison Comparison)>();
        foreach (var samples in Samples.Chosen(Batch.Size).Chunk(Batch.Size))
        {
            var batch = new Batch(samples.Select(sample => new SampleWriter(sample).Write()));
            var before = await FindAsync(batch.Compilation);
            var runs = await batch.RunAsync(tree => before[tree].Where(Faults.IsWarning).Select(Faults.Variable));
            foreach (var form in Libraries.ReadableForms)
            {
                var after = await FindAsync(batch.WithHelpersAs(form));
                trials.AddRange(batch.Trees.Zip(runs, (tree, run) =>
                    (form, tree.ToString(), new Comparison([.. before[tree]], [.. after[tree]], IsRight: run.Timings.Values.Max() == Timing.InTime))));
            }
        }

        foreach (var form in trials.GroupBy(trial => trial.Form, trial => trial.Comparison))
        {
            output.WriteLine($"{form.Key}: {Comparison.Totals([.. form])}");
        }

        var shortest = trials.Where(trial => trial.Comparison.Differs).DistinctBy(trial => trial.Text).OrderBy(trial => trial.Text.Length).Take(8)
            .Select(trial => $"--- {trial.Form}: {trial.Comparison.Before.Verdict()} became {trial.Comparison.After.Verdict()}\n{trial.Text}")
            .ToList();
        Assert.True(shortest.Count == 0, string.Join("\n\n", shortest));
    }

    private static async Task<ILookup<SyntaxTree?, Diagnostic>> FindAsync(Compilation compilation) =>
        (await compilation.AnalyzeAsync()).ToLookup(diagnostic => diagnostic.Location.SourceTree);
}
