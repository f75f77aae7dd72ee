namespace ClosureCapture.Generated.Tests.Grammar;

/// <summary>Where the carrier <c>$make</c>, of type <c>$T</c>, is put. In a statement, <c>$each</c> uses a carrier named <c>x</c>.</summary>
/// <param name="Use">Uses everything that is held.</param>
/// <param name="Reset">Drops everything that is held.</param>
/// <param name="Replaces">Storing drops what was held before.</param>
/// <param name="OnlyFor">The one carrier type that fits, if not all do.</param>
/// <param name="KeepsOne">Holds one delegate for all iterations, because theirs are equal.</param>
internal sealed record Holder(
    string Store, string Declaration = "", string Use = "", string Reset = "", bool Replaces = false, string? OnlyFor = null, bool KeepsOne = false)
{
    private const string List = "var held = new List<$T>();";
    private const string UseAll = "foreach (var x in held) { $each }";
    private const string Clear = "held.Clear();";

    public static IReadOnlyList<Holder> All { get; } =
    [
        new("held.Add($make);", List, UseAll, Clear),
        new("$T x = $make; $release $each", Replaces: true),
        new("$T dropped = $make;"),
        new("Helpers.Keep(($T)($make));"),
        new("held = $make;", "$T? held = null;", "if (held != null) { var x = held; $each }", "held = null;", Replaces: true),
        new("Helpers.Put(held, $make);", List, "for (var k = 0; k < held.Count; k++) { var x = held[k]; $each }", "held = new List<$T>();"),
        new("held = [.. held, $make];", "$T[] held = [];", UseAll, "held = [];"),
        new("held[Probe.Slot()] = $make;", "var held = new $T?[64];", "foreach (var x in held) { if (x != null) { $each } }", "Array.Clear(held);"),
        new("held.Enqueue($make);", "var held = new Queue<$T>();", "while (held.Count > 0) { var x = held.Dequeue(); $each }", Clear),
        new("held.Push($make);", "var held = new Stack<$T>();", "while (held.TryPop(out var x)) { $each }", Clear),
        new("held[Probe.Slot()] = $make;", "var held = new Dictionary<int, $T>();", "foreach (var x in held.Values) { $each }", Clear),
        new("held.Add((0, $make));", "var held = new List<(int, $T)>();", "foreach (var (_, x) in held) { $each }", Clear),
        new("held.Store($make);", "var held = new Shelf<$T>();", "foreach (var x in held.Items) { $each }", "held = new Shelf<$T>();"),
        new("held += $make;", "Action? held = null;", "held?.Invoke();", "held = null;", OnlyFor: Carrier.ActionType),
        new("held.Rung += $make;", "var held = new Bell();", "held.Ring();", "held = new Bell();", OnlyFor: Carrier.ActionType),
        new("Action x = $make; held.Rung += x; held.Ring(); held.Rung -= x;", "var held = new Bell();", "held.Ring();", OnlyFor: Carrier.ActionType),
        new("held.Rung += $make; held.Ring(); held.Rung -= $make;", "var held = new Bell();", "held.Ring();", OnlyFor: Carrier.ActionType),
        new("held += $make; if (Probe.Flip()) held -= $make;", "Action? held = null;", "held?.Invoke();", OnlyFor: Carrier.ActionType),
        new("held.Add($make); foreach (var x in held) { $each } held.Remove($make);", List, UseAll, OnlyFor: Carrier.ActionType),
        new("held.Rung -= $make; held.Rung += $make;", "var held = new Bell();", "held.Ring();", OnlyFor: Carrier.ActionType, KeepsOne: true),
        new("if (!held.Contains($make)) held.Add($make);", List, UseAll, Clear, OnlyFor: Carrier.ActionType, KeepsOne: true),
        new("held = held.Concat($make);", "$T held = [];", "_ = held.ToList();", "held = held.ToList();", OnlyFor: Carrier.SequenceType),
        new("held.Add($make);", List, "await Task.WhenAll(held);", Clear, OnlyFor: Carrier.TaskType),
        new("held.Add($make);", List, "Task.WaitAll(held.ToArray());", Clear, OnlyFor: Carrier.TaskType),
    ];

    /// <summary>Makes the delegate twice, and counts on the two being equal.</summary>
    public bool NeedsEquality => Store.Split("$make").Length > 2;

    public bool Fits(Carrier carrier) => OnlyFor is null || OnlyFor == carrier.Type;
}
