namespace ClosureCapture.Generated.Tests.Grammar;

/// <summary>Another local that the closure captures, always named <c>u</c>.</summary>
/// <param name="Write">What each iteration starts with.</param>
/// <param name="ReadChangesIt">All closures share it on purpose, so a fix must not copy it.</param>
internal sealed record SecondVariable(string Declaration, string Value = "u", string Write = "", bool ReadChangesIt = false)
{
    public static IReadOnlyList<SecondVariable> All { get; } =
    [
        new("var u = Probe.Next();"),
        new("var u = 0;", Write: "u = Probe.Next();"),
        new("var u = 0;", "++u", ReadChangesIt: true),
        new("var u = new Dispenser();", "u.Ticket", ReadChangesIt: true),
    ];
}
