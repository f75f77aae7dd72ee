using System.Globalization;

namespace ClosureCapture.Generated.Tests.Judging;

/// <summary>How late a closure read a variable.</summary>
internal enum Timing
{
    /// <summary>It saw no change, or its own iteration made the change and then called it. A warning is false.</summary>
    InTime,

    /// <summary>It saw only the value that its iteration assigned after making it. Any verdict will do.</summary>
    Debatable,

    Late,
}

/// <summary>One value that a closure read, or that the program printed.</summary>
/// <param name="Place">The path, and which of its closures.</param>
/// <param name="IsOwnValue">It is the value of the iteration that made the closure.</param>
/// <param name="IsInOwnIteration">That iteration was still going on, and called the closure.</param>
internal sealed record Reading(string Place, string Variable, int Value, bool IsOwnValue, bool IsInOwnIteration);

/// <summary>What a program did on its random paths.</summary>
internal sealed record Run(IReadOnlyDictionary<string, Timing> Timings, IReadOnlyList<Reading> Trace)
{
    public static IReadOnlyList<string> Variables { get; } = ["v", "u"];

    /// <summary>Reads what <c>Probe.Judge</c> prints.</summary>
    public static Run Parse(string text)
    {
        var parts = text.Split(';');
        return new(
            Variables.Zip(parts.Select(Enum.Parse<Timing>)).ToDictionary(),
            [
                .. parts.Skip(Variables.Count).Select(part => part.Split(',')).Select(cells =>
                    new Reading(cells[0], cells[1], int.Parse(cells[2], CultureInfo.InvariantCulture), bool.Parse(cells[3]), bool.Parse(cells[4]))),
            ]);
    }
}
