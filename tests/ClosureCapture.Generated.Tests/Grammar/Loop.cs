namespace ClosureCapture.Generated.Tests.Grammar;

/// <param name="Template">Has <c>$body</c>, and <c>$i</c> for a name of the loop's own. A function in it is async if the body awaits.</param>
internal sealed record Loop(
    string Template, LoopVariable Variable = LoopVariable.None, string Break = "break;", string Continue = "continue;", Feature Feature = Feature.None)
{
    public static IReadOnlyList<Loop> All { get; } =
    [
        new("while (Probe.More()) { $body }"),
        new("for (var $i = 0; $i < Probe.Limit(); $i++) { $body }", LoopVariable.Writable),
        new("for (var $i = Probe.Next(); Probe.More(); $i = Probe.Next()) { $body }", LoopVariable.Writable),
        new("while (Probe.TryTake(out var $i)) { $body }", LoopVariable.Writable),
        new("while (Probe.NextOrNull() is int $i) { $body }", LoopVariable.Writable),
        new("while (true) { if (!Probe.More()) break; $body }"),
        new("do { $body } while (Probe.More());"),
        new("foreach (var $i in Probe.Items()) { $body }", LoopVariable.ReadOnly),
        new("await foreach (var $i in Probe.ItemsAsync()) { $body }", LoopVariable.ReadOnly),
        new("$iAgain: { $body } $iNext: if (Probe.More()) goto $iAgain; $iDone: ;", Break: "goto $iDone;", Continue: "goto $iNext;"),
        new("$iAgain: ; $body $iNext: if (Probe.More()) goto $iAgain; $iDone: ;", Break: "goto $iDone;", Continue: "goto $iNext;"),
        new("$await Helpers.Repeat($async $i => { $body });", LoopVariable.Writable, "return;", "return;", Feature.Callback),
        new(
            "$void $iAgain() { if (!Probe.More()) return; { $body } $iNext: $await $iAgain(); } $await $iAgain();",
            Break: "return;", Continue: "goto $iNext;", Feature: Feature.Recursion),
    ];

    /// <summary>A <c>for</c> has one variable for all its iterations, and need not declare it.</summary>
    public bool IsFor => Template.StartsWith("for (", StringComparison.Ordinal);

    public string Around(string body, string name, bool isDeclared = false)
    {
        var awaits = body.Has("await ");
        return (isDeclared ? Template.With("var $i", "$i") : Template)
            .With("$void", awaits ? "async Task" : "void").With("$async", awaits ? "async" : "").With("$await", awaits ? "await" : "")
            .With("$body", body).With("$i", name);
    }
}

/// <summary>What a loop's header declares.</summary>
internal enum LoopVariable
{
    None,
    ReadOnly,
    Writable,
}
