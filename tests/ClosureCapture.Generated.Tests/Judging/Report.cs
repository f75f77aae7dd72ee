namespace ClosureCapture.Generated.Tests.Judging;

/// <summary>Describes disagreements by their smallest examples.</summary>
internal static class Report
{
    private const int ExamplesPerFault = 8;

    public static string Totals(IReadOnlyList<Outcome> outcomes) =>
        $"{outcomes.Count} programs, {outcomes.Count(outcome => outcome.IsLate)} late, {outcomes.Sum(outcome => outcome.FixesTried)} fixes run; "
        + string.Join(", ", outcomes.CountBy(outcome => outcome.Fault).OrderBy(count => count.Key).Select(count => $"{count.Key}: {count.Value}"));

    public static async Task<string> DescribeAsync(Judge judge, IEnumerable<Outcome> disagreements)
    {
        var shrunk = new List<Outcome>();
        foreach (var fault in disagreements.GroupBy(outcome => outcome.Fault))
        {
            var examples = fault.OrderBy(outcome => outcome.Text.Length).DistinctBy(outcome => outcome.Sample.Holder).Take(ExamplesPerFault);
            var needsFixes = fault.Key is Fault.FixDoesNotCompile or Fault.FixLeavesLateRead;
            shrunk.AddRange(await ShrinkAsync(needsFixes ? judge : judge.WithoutFixes(), [.. examples]));
        }

        var groups = shrunk.GroupBy(outcome => (outcome.Fault, outcome.Text));
        return string.Join("\n\n", groups.Select(group =>
            $"--- {group.Key.Fault}, shrunk from {group.Count()}\n{group.Key.Text}\n{group.First().Evidence}"));
    }

    // CsCheck shrinks one value at a time, which would cost a compilation per try; here all tries of a round share one.
    private static async Task<List<Outcome>> ShrinkAsync(Judge judge, List<Outcome> examples)
    {
        if (examples.Count == 0)
        {
            return examples;
        }

        var tries = examples.SelectMany(example => example.Sample.Simpler().Select(sample => (Example: example, Sample: sample))).ToList();
        var simpler = tries.Zip(await judge.JudgeAsync(tries.Select(attempt => attempt.Sample)))
            .Where(pair => pair.First.Example.Fault == pair.Second.Fault)
            .ToLookup(pair => pair.First.Example, pair => pair.Second);
        var smaller = examples.Where(simpler.Contains).Select(example => simpler[example].MinBy(outcome => outcome.Text.Length)!);
        return [.. examples.Where(example => !simpler.Contains(example)), .. await ShrinkAsync(judge, [.. smaller])];
    }
}
