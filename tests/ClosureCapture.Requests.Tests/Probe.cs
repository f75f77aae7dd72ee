using System.Threading.Channels;

namespace ClosureCapture.Requests.Tests;

/// <summary>Is compiled into the handlers, to run each marked statement as late as it can run, and to learn how that went.</summary>
public static class Probe
{
    // Work that is in time holds its request up, so its wait has to run out.
    private static readonly TimeSpan WhileInTime = TimeSpan.FromMilliseconds(100);

    internal static TimeSpan Patience { get; } = TimeSpan.FromSeconds(30);

    internal static Func<bool> IsRequestOver { get; set; } = () => false;

    internal static Channel<string> Outcomes { get; } = Channel.CreateUnbounded<string>();

    /// <returns>Whether the request is over.</returns>
    public static bool Wait(bool isLate) => SpinWait.SpinUntil(() => IsRequestOver(), isLate ? Patience : WhileInTime);

    public static void Report(string place, bool isLate, bool hasFailed) => Outcomes.Writer.TryWrite(Outcome(place, isLate, hasFailed));

    internal static string Outcome(string place, bool isLate, bool hasFailed) => $"{place} {(hasFailed ? "fails" : "works")} {(isLate ? "after" : "during")} the request";

    internal static string Around(Mark mark)
    {
        var probe = typeof(Probe).FullName;
        return $$"""
            { var isOver = {{probe}}.Wait({{(mark.IsLate ? "true" : "false")}});
            try { {{mark.Statement}} {{probe}}.Report("{{mark.Place}}", isOver, false); }
            catch (Exception) { {{probe}}.Report("{{mark.Place}}", isOver, true); } }
            """;
    }
}
