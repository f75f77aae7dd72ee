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
    private const int BatchSize = 75;
    private const int Paths = 40;

    // A run can only prove that a read is late, so a diagnostic gets a much longer search before it is called false.
    private const int PathsIfReported = 2000;

    public Judge WithoutFixes() => new(analyzer, []);

    public async Task<List<Outcome>> JudgeAsync(IEnumerable<Sample> samples)
    {
        var judged = new ConcurrentDictionary<int, Outcome[]>();
        await Parallel.ForEachAsync(samples.Chunk(BatchSize).Index(), async (chunk, _) => judged[chunk.Index] = await JudgeBatchAsync(chunk.Item));
        return [.. judged.OrderBy(batch => batch.Key).SelectMany(batch => batch.Value)];
    }

    private async Task<Outcome[]> JudgeBatchAsync(Sample[] samples)
    {
        var texts = samples.Select(sample => new SampleWriter(sample).Write()).ToList();
        var batch = new Batch(texts);
        var found = (await batch.Compilation.AnalyzeAsync(analyzer: analyzer)).ToLookup(diagnostic => diagnostic.Location.SourceTree);
        var late = await batch.RunAsync(tree => found.Contains(tree) ? PathsIfReported : Paths);

        var outcomes = batch.Trees
            .Select((tree, index) =>
                new Outcome(samples[index], texts[index], late[index], FaultOf([.. found[tree]], late[index]), string.Join('\n', found[tree])))
            .ToArray();
        foreach (var (program, fault) in await JudgeFixesAsync(await Fixer.FixAsync(batch, found, fixes)))
        {
            var outcome = outcomes[program.Index] with { FixesTried = outcomes[program.Index].FixesTried + 1 };
            outcomes[program.Index] = fault != Fault.None && outcome.Fault == Fault.None
                ? outcome with { Fault = fault, Evidence = $"After {program.Title}:\n{program.Text}" }
                : outcome;
        }

        return outcomes;
    }

    private static Fault FaultOf(Diagnostic[] found, bool isLate) => found switch
    {
        [] => isLate ? Fault.Missed : Fault.None,
        [var only] => !isLate && only.Severity >= DiagnosticSeverity.Warning ? Fault.FalseWarning : Fault.None,
        _ => Fault.ReportedTwice,
    };

    private static async Task<IEnumerable<(FixedProgram Program, Fault Fault)>> JudgeFixesAsync(List<FixedProgram> programs)
    {
        if (programs.Count == 0)
        {
            return [];
        }

        var batch = new Batch(programs.Select(program => program.Text));
        try
        {
            return programs.Zip(await batch.RunAsync(_ => Paths), (program, isLate) => (program, isLate ? Fault.FixLeavesLateRead : Fault.None));
        }
        catch (InvalidOperationException) when (programs.Where((_, index) => HasErrors(batch, index)).ToList() is [_, ..] broken)
        {
            return [.. broken.Select(program => (program, Fault.FixDoesNotCompile)), .. await JudgeFixesAsync([.. programs.Except(broken)])];
        }
    }

    private static bool HasErrors(Batch batch, int index) =>
        batch.Compilation.GetSemanticModel(batch.Trees[index]).GetDiagnostics().Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
}
