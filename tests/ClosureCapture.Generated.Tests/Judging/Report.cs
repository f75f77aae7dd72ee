using ClosureCapture.TestSupport;

namespace ClosureCapture.Generated.Tests.Judging;

/// <summary>Describes disagreements by their smallest examples.</summary>
internal static class Report
{
    private static readonly int ExamplesPerFault = Switches.Number("GENERATED_EXAMPLES", 8);

    public static string Totals(IReadOnlyList<Outcome> outcomes) =>
        $"{outcomes.Count} programs, {outcomes.Count(outcome => outcome.Timing == Timing.Late)} late, {outcomes.Sum(outcome => outcome.FixesTried)} fixes run; "
        + string.Join('\n', outcomes.GroupBy(outcome => outcome.Fault).OrderBy(fault => fault.Key).Select(fault =>
            fault.Key == Fault.None ? $"{fault.Count()} agree" : $"{fault.Key}: {fault.Count()} ({ByFeatures(fault)})"));

    public static async Task<string> DescribeAsync(Judge judge, IEnumerable<Outcome> disagreements)
    {
        var shrunk = new List<Outcome>();
        foreach (var fault in disagreements.GroupBy(outcome => outcome.Fault))
        {
            // One example of each set of features comes before a second of any.
            var examples = fault
                .OrderBy(outcome => int.PopCount((int)outcome.Sample.Features)).ThenBy(outcome => outcome.Text.Length)
                .GroupBy(outcome => outcome.Sample.Features)
                .SelectMany(alike => alike.DistinctBy(outcome => outcome.Sample.Holder).Index())
                .OrderBy(example => example.Index).Select(example => example.Item)
                .Take(ExamplesPerFault);
            var needsFixes = fault.Key.IsOfFix();
            shrunk.AddRange(await ShrinkAsync(needsFixes ? judge : judge.WithoutFixes(), [.. examples]));
        }

        var groups = shrunk.GroupBy(outcome => (outcome.Fault, outcome.Text));
        return string.Join("\n\n", groups.Select(group =>
            $"--- {group.Key.Fault} ({group.First().Sample.Features}), shrunk from {group.Count()}\n{group.Key.Text}\n{group.First().Evidence}"));
    }

    private static string ByFeatures(IEnumerable<Outcome> outcomes) =>
        string.Join("; ", outcomes.CountBy(outcome => outcome.Sample.Features).OrderByDescending(count => count.Value).Select(count => $"{count.Value} with {count.Key}"));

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
