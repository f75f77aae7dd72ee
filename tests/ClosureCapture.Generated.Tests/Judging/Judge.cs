using System.Collections.Concurrent;
using ClosureCapture.Generated.Tests.Grammar;
using ClosureCapture.TestSupport;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Diagnostics;

namespace ClosureCapture.Generated.Tests.Judging;

/// <summary>Holds an analyzer and its fixes against what programs do when they run.</summary>
internal sealed class Judge(DiagnosticAnalyzer analyzer, IReadOnlyList<CodeFixProvider> fixes)
{
    public Judge WithoutFixes() => new(analyzer, []);

    public async Task<List<Outcome>> JudgeAsync(IEnumerable<Sample> samples)
    {
        var judged = new ConcurrentDictionary<int, Outcome[]>();
        await Parallel.ForEachAsync(samples.Chunk(Batch.Size).Index(), async (chunk, _) => judged[chunk.Index] = await JudgeBatchAsync(chunk.Item));
        return [.. judged.OrderBy(batch => batch.Key).SelectMany(batch => batch.Value)];
    }

    private async Task<Outcome[]> JudgeBatchAsync(Sample[] samples)
    {
        var texts = samples.Select(sample => new SampleWriter(sample).Write()).ToList();
        var batch = new Batch(texts);
        var found = (await batch.Compilation.AnalyzeAsync(analyzer: analyzer)).ToLookup(diagnostic => diagnostic.Location.SourceTree);
        var runs = await batch.RunAsync(tree => found[tree].Where(Faults.IsWarning).Select(Faults.Variable));

        var outcomes = batch.Trees
            .Select((tree, index) => new Outcome(
                samples[index], texts[index], runs[index].Timings.Values.Max(), Faults.OfDiagnostics(samples[index], runs[index], found[tree]), string.Join('\n', found[tree])))
            .ToArray();
        foreach (var (program, run) in await RunFixedAsync(await Fixer.FixAsync(batch, found, fixes)))
        {
            var reported = found[batch.Trees[program.Index]].Select(Faults.Variable).ToHashSet();
            var fault = run is null ? Fault.FixDoesNotCompile : Faults.OfFix(runs[program.Index], run, program.Variable, reported);
            var outcome = outcomes[program.Index] with { FixesTried = outcomes[program.Index].FixesTried + 1 };
            outcomes[program.Index] = fault != Fault.None && outcome.Fault == Fault.None
                ? outcome with { Fault = fault, Evidence = $"{outcome.Evidence}\nAfter {program.Title}:\n{program.Text}" }
                : outcome;
        }

        return outcomes;
    }

    /// <summary>A program that does not compile has no run.</summary>
    private static async Task<IEnumerable<(FixedProgram Program, Run? Run)>> RunFixedAsync(List<FixedProgram> programs)
    {
        if (programs.Count == 0)
        {
            return [];
        }

        var batch = new Batch(programs.Select(program => program.Text));
        try
        {
            return programs.Zip(await batch.RunAsync(_ => []), (program, run) => (program, (Run?)run));
        }
        catch (InvalidOperationException) when (programs.Where((_, index) => HasErrors(batch, index)).ToList() is [_, ..] broken)
        {
            return [.. broken.Select(program => (program, (Run?)null)), .. await RunFixedAsync([.. programs.Except(broken)])];
        }
    }

    private static bool HasErrors(Batch batch, int index) =>
        batch.Compilation.GetSemanticModel(batch.Trees[index]).GetDiagnostics().Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
}
