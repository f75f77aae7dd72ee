namespace ClosureCapture.Generated.Tests.Grammar;

/// <summary>An <c>Action</c> that evaluates <c>$read</c>.</summary>
/// <param name="Setup">Statements that come before the expression.</param>
internal sealed record Closure(string Expression, string Setup = "")
{
    /// <summary>Runs the closure where it is made, which background work would never get past.</summary>
    public const string RunNow = "Helpers.RunNow($action)";

    /// <summary>Those that give an equal delegate each time that they are named.</summary>
    public static IReadOnlyList<Closure> Named { get; } = [new("action", "Action action = () => $read;"), new("Local", "void Local() => $read;")];

    public static IReadOnlyList<Closure> All { get; } =
    [
        new("() => $read"),
        new("() => { $read; }"),
        new("delegate { $read; }"),
        .. Named,
        new("() => Local()", "void Local() { $read; }"),
        new("() => first()", "Action first = () => $read;"),
        new("() => { Action nested = () => $read; nested(); }"),
        new("tree.Compile(true)", "System.Linq.Expressions.Expression<Action> tree = () => $read;"),
    ];

    /// <summary>What the action passes through on its way.</summary>
    public static IReadOnlyList<string> Detours { get; } =
    [
        "$action",
        "new Action($action)",
        "Helpers.Pass<Action>($action)",
        "Helpers.Wrap($action)",
        "Helpers.WrapDeep($action, 2)",
        "new Job($action).Run",
        RunNow,
    ];

    public bool IsExpressionTree => Setup.Has("Expression<");
}
