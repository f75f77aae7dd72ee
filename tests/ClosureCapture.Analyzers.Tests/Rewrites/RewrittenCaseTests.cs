using System.Security.Cryptography;
using System.Text;
using ClosureCapture.Analyzers.Tests.Cases;
using ClosureCapture.TestSupport;
using Microsoft.CodeAnalysis;
using Xunit.Abstractions;

namespace ClosureCapture.Analyzers.Tests.Rewrites;

/// <summary>A verdict must depend on what a program means, and not on how it is spelled.</summary>
public class RewrittenCaseTests(ITestOutputHelper output)
{
    private static readonly bool Runs = Switches.Text("REWRITES") == "run";
    private static readonly bool TriesAll = Runs || Switches.Text("REWRITES") == "all";
    private static readonly int Seed = Switches.Number("REWRITE_SEED", 1);

    [Fact]
    public async Task Every_case_keeps_its_verdict_when_it_is_rewritten()
    {
        var trials = await SelectedCases.TryAsync(TryAsync);

        foreach (var rewrite in trials.GroupBy(trial => trial.Rewrite).OrderBy(group => group.Key, StringComparer.Ordinal))
        {
            output.WriteLine($"{rewrite.Key}: {Share([.. rewrite])}");
        }

        output.WriteLine($"In all: {Share(trials)}");
        var flips = trials.FindAll(trial => trial.IsFlip);
        foreach (var flip in flips.Where(_ => Switches.IsOn("SHOW_DIFFERENCES")))
        {
            output.WriteLine($"--- {flip.Case}, {flip.Variant}: {flip.Before} became {flip.After}\n{flip.Source}");
        }

        Assert.NotEmpty(trials);
        var unfaithful = trials.Where(trial => !trial.PrintsTheSame).Select(trial => $"--- {trial.Case}, {trial.Variant}\n{trial.Source}").ToList();
        Assert.True(unfaithful.Count == 0, $"These rewrites changed what the program prints:\n{string.Join('\n', unfaithful)}");

        var cases = CaseFolder.Default.Names.ToHashSet();
        var tried = trials.Select(trial => (trial.Case, trial.Variant)).ToHashSet();
        KnownLimits.Named("rewrites").Check(
            [.. flips.Select(flip => new Difference(flip.Case, flip.Variant, flip.After))],
            listed => SelectedCases.Include(listed.Case) && (TriesAll || !cases.Contains(listed.Case) || tried.Contains((listed.Case, listed.Variant))));
    }

    private static string Share(List<Trial> trials)
    {
        var flipped = trials.Count(trial => trial.IsFlip);
        return $"{flipped} of {trials.Count} verdicts flipped ({(double)flipped / trials.Count:P2})";
    }

    private static async Task<List<Trial>> TryAsync(CaseFile program)
    {
        var original = program.Compile();
        var before = (await original.AnalyzeAsync()).Verdict();
        var model = original.GetSemanticModel(original.SyntaxTrees[0]);

        // Half of the cases try the spellings first, which the refactorings would otherwise crowd out.
        var preferred = long.IsEvenInteger(Lot(program.Name, "group")) ? Rewrite.Spellings : Rewrite.Refactorings;
        var candidates = Candidates(preferred).Concat(Candidates(Rewrite.All.Except(preferred)));

        var trials = new List<Trial>();
        foreach (var (rewrite, variant, compilation) in TriesAll ? candidates : candidates.Take(1))
        {
            var after = (await compilation.AnalyzeAsync()).Verdict(variant.OriginalText);
            trials.Add(new(program.Name, rewrite.Name, variant.Name, variant.Source, before, after, !Runs || await PrintsAsync(compilation, program.Prints)));
        }

        return trials;

        IEnumerable<(Rewrite, Variant, Compilation)> Candidates(IEnumerable<Rewrite> rewrites) =>
            from rewrite in rewrites.OrderBy(rewrite => Lot(program.Name, rewrite.Name))
            from variant in rewrite.VariantsOf(model).OrderBy(variant => Lot(program.Name, variant.Name))
            let compilation = variant.Compile()
            where compilation is not null
            select (rewrite, variant, compilation);
    }

    private static async Task<bool> PrintsAsync(Compilation program, string expected) =>
        await Record.ExceptionAsync(async () => Assert.Equal(expected, await Execution.RunAsync(program))) is null;

    // A choice rests on the seed and on names alone, so a new case changes no other.
    private static long Lot(string program, string choice) => BitConverter.ToInt64(SHA256.HashData(Encoding.UTF8.GetBytes($"{Seed} {program} {choice}")));

    private sealed record Trial(string Case, string Rewrite, string Variant, string Source, string Before, string After, bool PrintsTheSame)
    {
        public bool IsFlip => Before != After;
    }
}
