namespace ClosureCapture.Generated.Tests.Grammar;

/// <summary>One statement. It is left out where what it names is not in scope.</summary>
internal sealed record Step(string Statement, Zone Zone, string Guard)
{
    public const string Capture = "$capture";
    public const string Use = "$use";
    public const string Reset = "$reset";
    public const string Print = "Probe.Print($v);";
    public const string DelegateWrite = "{ Action advance = () => $v++; advance(); }";
    public const string Unguarded = "$step";

    public static IReadOnlyList<string> Writes { get; } =
    [
        "$v++;",
        "$v += 2;",
        "$v = Probe.Next();",
        "($v, _) = (Probe.Next(), 0);",
        "Helpers.Bump(ref $v);",
        "Probe.Take(out $v);",
        "{ ref var alias = ref $v; alias++; }",
        "{ void Advance() => $v++; Advance(); }",
        DelegateWrite,
    ];

    /// <summary>Those that leave the loop apply only in the inner one.</summary>
    public static IReadOnlyList<string> Guards { get; } =
    [
        Unguarded,
        "if (Probe.Flip()) { $step }",
        "switch (Probe.Flip()) { case true: { $step } break; }",
        "try { $step } finally { Probe.Flip(); }",
        "if (Probe.Flip()) { $step $break }",
        "if (Probe.Flip()) { $step $continue }",
        "if (Probe.Flip()) { $step return; }",
        "if (Probe.Flip()) { $continue } $step",
        "try { if (Probe.Flip()) { $continue } } finally { $step }",
    ];

    public Scope Scope => ScopeOf(Zone);

    public bool IsWrite => Writes.Contains(Statement);

    public bool TakesAddress => Statement.Has("ref $v") || Statement.Has("out $v");

    private static Scope ScopeOf(Zone zone) => zone switch
    {
        Zone.InInnerLoop => Scope.InnerLoop,
        Zone.AfterOuterLoop => Scope.Method,
        _ => Scope.OuterLoop,
    };

    /// <summary>Uses a holder at the end of its scope, as most real programs do.</summary>
    public static Step LastUse(Scope holder) => new(Use, Enum.GetValues<Zone>().Last(zone => ScopeOf(zone) == holder), Unguarded);
}

internal enum Zone
{
    BeforeInnerLoop,
    InInnerLoop,
    AfterInnerLoop,
    AfterOuterLoop,
}
