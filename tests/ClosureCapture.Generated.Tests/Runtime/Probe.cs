// A separate assembly, so the analyzer can predict none of these answers.
public static class Probe
{
    internal const int Stride = 1000;

    private const int MostChoices = 24;
    private const int Paths = 40;

    // A run can only prove that a read is late, so a warning gets a much longer search before it is called false.
    private const int PathsIfWarned = 2000;

    private static readonly List<Witness> Witnesses = [];
    private static readonly List<Witness> Held = [];
    private static readonly List<int> Printed = [];
    private static Random choices = new(0);
    private static int choicesMade;
    private static int lastValue;

    /// <summary>The witness of the closure that was made last.</summary>
    public static Witness Latest => Witnesses[^1];

    /// <summary>Runs a program along random paths. Prints, as one word, how late v and u were read at worst, and all that the first paths read.</summary>
    public static async Task Judge(Func<int, Task> program, Action runEscaped, string warned)
    {
        choices = new(0);
        var worst = new Dictionary<char, Timing> { ['v'] = Timing.InTime, ['u'] = Timing.InTime };
        var trace = new List<string>();
        for (var path = 0; path < Paths || (path < PathsIfWarned && warned.Any(variable => worst[variable] == Timing.InTime)); path++)
        {
            await Run(program, runEscaped);
            foreach (var read in Witnesses.SelectMany(witness => witness.Reads))
            {
                worst[read.Variable] = (Timing)Math.Max((int)worst[read.Variable], (int)read.Timing);
            }

            if (path < Paths)
            {
                trace.AddRange(Witnesses.SelectMany((witness, index) => witness.Reads.Select(read =>
                    $"{path}.{index},{read.Variable},{read.Value},{read.IsOwnValue},{read.IsInOwnIteration}")));
                trace.AddRange(Printed.Select(value => $"{path},output,{value},False,False"));
            }
        }

        Console.WriteLine(string.Join(';', [worst['v'].ToString(), worst['u'].ToString(), .. trace]));
    }

    /// <summary>An iteration of the inner loop starts, or that loop has ended.</summary>
    public static void Tick() => Witnesses.ForEach(witness => witness.EndIteration(lastValue));

    public static void Print(int value) => Printed.Add(value);

    public static bool Flip() => choices.Next(2) == 0;

    public static bool More() => ++choicesMade < MostChoices && choices.Next(5) < 3;

    public static int Limit() => More() ? int.MaxValue : int.MinValue;

    /// <summary>Values only grow, so no write can restore an earlier one.</summary>
    public static int Next() => lastValue += Stride;

    public static int Slot() => Witnesses.Count;

    public static int? NextOrNull() => More() ? Next() : null;

    public static void Take(out int value) => value = Next();

    public static bool TryTake(out int value)
    {
        value = Next();
        return More();
    }

    public static IEnumerable<int> Items()
    {
        while (More())
        {
            yield return Next();
        }
    }

    public static IAsyncEnumerable<int> ItemsAsync() => Items().ToAsyncEnumerable();

    /// <param name="v">Null if the iteration has yet to assign it.</param>
    /// <param name="u">Null if the closure is meant to share it.</param>
    public static Witness Mark(int? v, int? u = null) => Track(new Witness(v, u, inBackground: false));

    public static Witness MarkBackground(int? v, int? u = null) => Track(new Witness(v, u, inBackground: true));

    /// <summary>The program is about to wait for the background work that it holds: the last moment for that work to read.</summary>
    public static void Release() => Held.ForEach(witness => witness.Open());

    /// <summary>The program drops the background work that it holds, which then reads when the program has ended.</summary>
    public static void Forget() => Held.Clear();

    private static async Task Run(Func<int, Task> program, Action runEscaped)
    {
        choicesMade = lastValue = 0;
        Witnesses.Clear();
        Held.Clear();
        Printed.Clear();
        await program(Next());
        Tick();
        runEscaped();
        Witnesses.ForEach(witness => witness.Open());
        await Task.WhenAll(Witnesses.Select(witness => witness.Finished));
    }

    private static Witness Track(Witness witness)
    {
        Witnesses.Add(witness);
        Held.Add(witness);
        return witness;
    }
}

/// <summary>A struct that changes when it is read, so a copy of it is not as good.</summary>
public struct Dispenser
{
    private int issued;

    public int Ticket => ++issued;
}

internal enum Timing
{
    InTime,
    Debatable,
    Late,
}

internal sealed record Reading(char Variable, int Value, Timing Timing, bool IsOwnValue, bool IsInOwnIteration);

/// <summary>Knows the values that one closure's iteration meant it to read.</summary>
public sealed class Witness(int? expectedV, int? expectedU, bool inBackground)
{
    private readonly TaskCompletionSource gate = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly TaskCompletionSource read = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private int? assignedBelow;
    private int? firstForeignValue;
    private bool isShared;

    internal List<Reading> Reads { get; } = [];

    internal Task Finished => inBackground ? read.Task : Task.CompletedTask;

    public Task Gate => gate.Task;

    // Background work runs beside its iteration, not in it.
    private bool IsInOwnIteration => isShared || (firstForeignValue is null && !inBackground);

    /// <summary>Background work blocks here, before it evaluates the arguments of <c>Read</c>.</summary>
    public Witness Turn()
    {
        if (inBackground)
        {
            Gate.Wait();
        }

        return this;
    }

    /// <summary>The closure is the one subscription of all iterations, and is meant to follow the variable.</summary>
    public Witness Shared()
    {
        isShared = true;
        return this;
    }

    /// <summary>The value that the iteration gives v after it has made the closure.</summary>
    public int Assign() => (assignedBelow = Probe.Next()).Value;

    public bool Read(int v, int u)
    {
        Reads.Add(Judge('u', u, expectedU));
        return Read(v);
    }

    public bool Read(int v)
    {
        Reads.Add(assignedBelow is { } assigned ? JudgeAssignedBelow(v, assigned) : Judge('v', v, expectedV));
        read.TrySetResult();
        return true;
    }

    internal void EndIteration(int lastValue) => firstForeignValue ??= lastValue + Probe.Stride;

    internal void Open() => gate.TrySetResult();

    private Reading Judge(char variable, int value, int? expected)
    {
        var timing = expected is null || value == expected || IsInOwnIteration ? Timing.InTime : Timing.Late;
        return new(variable, value, timing, value == expected, expected is null || IsInOwnIteration);
    }

    // The variable has changed since the closure was made, but it may be to the value that was meant.
    private Reading JudgeAssignedBelow(int value, int assigned)
    {
        var isOwn = value >= assigned && value < (firstForeignValue ?? int.MaxValue);
        return new('v', value, IsInOwnIteration ? Timing.InTime : isOwn ? Timing.Debatable : Timing.Late, isOwn, IsInOwnIteration);
    }
}
