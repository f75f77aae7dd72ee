using ClosureCapture.Generated.Tests.Judging;

namespace ClosureCapture.Generated.Tests;

/// <summary>The judge of the generated programs, tried on loops whose answer is plain.</summary>
public class OracleTests
{
    private const string Late = "v++; var w = Probe.Mark(v); Keep(() => w.Read(v, ++u)); Probe.Print(v);";
    private const string AssignedBelow = "var w = Probe.Mark(null); Keep(() => w.Read(v)); v = w.Assign();";

    [Fact]
    public async Task A_read_is_late_beyond_or_beside_its_iteration_and_not_within_it()
    {
        (string Body, Timing Timing)[] loops =
        [
            (Late, Timing.Late),
            (AssignedBelow, Timing.Late),
            ("var w = Probe.MarkBackground(v); var task = Task.Run(() => w.Turn().Read(v)); v++; Probe.Release(); await task;", Timing.Late),
            ("var w = Probe.Mark(v); Action read = () => w.Read(v); v++; read();", Timing.InTime),
            ("v++; var w = Probe.Mark(v); var copy = v; Keep(() => w.Read(copy));", Timing.InTime),
            (AssignedBelow + "break;", Timing.Debatable),
        ];

        var runs = await RunAsync(loops.Select(loop => loop.Body));

        Assert.Equal(loops.Select(loop => loop.Timing), runs.Select(run => run.Timings["v"]));
    }

    [Fact]
    public async Task A_fix_is_judged_by_the_whole_output()
    {
        (string Before, string After, Fault Fault)[] fixes =
        [
            (Late, "v++; var w = Probe.Mark(v); var copy = v; Keep(() => w.Read(copy, ++u)); Probe.Print(v);", Fault.None),
            (Late, Late, Fault.FixLeavesLateRead),
            (Late, "v++; var w = Probe.Mark(v); var (copy, own) = (v, u); Keep(() => w.Read(copy, ++own)); Probe.Print(v);", Fault.FixChangesOtherOutput),
            (Late, "v++; var w = Probe.Mark(v); var copy = v; Keep(() => w.Read(copy, ++u));", Fault.FixChangesOtherOutput),
            (AssignedBelow, "var own = 0; var w = Probe.Mark(null); Keep(() => w.Read(own)); own = w.Assign();", Fault.None),
            (AssignedBelow, "var w = Probe.Mark(null); var copy = v; Keep(() => w.Read(copy)); v = w.Assign();", Fault.FixGivesWrongValue),
        ];

        var runs = await RunAsync(fixes.SelectMany(fix => new[] { fix.Before, fix.After }));

        Assert.Equal(fixes.Select(fix => fix.Fault), runs.Chunk(2).Select(pair => Faults.OfFix(pair[0], pair[1], "v", new HashSet<string> { "v" })));
    }

    private static Task<IReadOnlyList<Run>> RunAsync(IEnumerable<string> bodies) =>
        new Batch(bodies.Select(body => $$"""
            class Subject
            {
                public static async Task Run(int v) { var u = 0; while (Probe.More()) { Probe.Tick(); {{body}} } }
                static void Keep(Action closure) => Helpers.Keep(closure);
            }
            """)).RunAsync(_ => []);
}
