namespace ClosureCapture.Generated.Tests.Grammar;

/// <summary>The captured variable, always named <c>v</c>.</summary>
/// <param name="Value">The expression that reads or writes its number.</param>
/// <param name="InHeader">The header of the loop around <paramref name="Scope"/> declares it, if that kind of loop can.</param>
/// <param name="Member">The field or property that it is, if it is no local.</param>
internal sealed record Variable(Scope Scope, string Declaration = "var v = Probe.Next();", string Value = "v", bool InHeader = false, string Member = "")
{
    private const string Field = "private $static int v;";
    private const string Property = "private $static int v { get; set; }";
    private const string Struct = "var v = new Cell { Value = Probe.Next() };";

    public static Variable Parameter { get; } = new(Scope.Method, Declaration: "");

    /// <summary>Starts with a value that no closure can be meant to read.</summary>
    public static Variable Placeholder { get; } = new(Scope.Method, "var v = 0;");

    public static IReadOnlyList<Variable> All { get; } =
    [
        new(Scope.Method),
        new(Scope.OuterLoop),
        new(Scope.InnerLoop),
        new(Scope.OuterLoop, InHeader: true),
        new(Scope.InnerLoop, InHeader: true),
        new(Scope.Method, Struct, "v.Value"),
        new(Scope.InnerLoop, Struct, "v.Value"),
        Parameter,
        new(Scope.Method, "v = Probe.Next();", Member: Field),
        new(Scope.Method, "v = Probe.Next();", Member: Property),
        new(Scope.InnerLoop, "", InHeader: true, Member: Field),
    ];

    public bool IsProperty => Member == Property;
}

/// <summary>From the outermost block inwards.</summary>
internal enum Scope
{
    Method,
    OuterLoop,
    InnerLoop,
}
