namespace ClosureCapture.Analyzers.Graph;

/// <summary>
/// A value that a function works out from one parameter alone, and that a caller who passes a constant therefore knows.
/// As in IL, a Boolean or an enum is a number, and null or <c>default</c> is zero.
/// </summary>
internal sealed record Argument(Port Parameter, Func<int, int> Evaluate, int Depth = 0)
{
    // Evaluation recurses once for each operation, and a compiled body can have tens of thousands in a row.
    private const int Deepest = 32;

    public static Argument Of(Port parameter) => new(parameter, static passed => passed);

    public Argument? Then(Func<int, int> next) => Depth == Deepest ? null : new(Parameter, passed => next(Evaluate(passed)), Depth + 1);

    public Argument? Test(Func<int, bool> holds) => Then(value => holds(value) ? 1 : 0);

    /// <summary>What a base-library predicate answers about this value; null for any other method.</summary>
    /// <param name="other">The method's other input, if that is a constant.</param>
    public Argument? Through(IMethodSymbol method, int? other) => (method.ContainingType?.Name, method.Name, other) switch
    {
        (nameof(String), nameof(string.IsNullOrEmpty) or nameof(string.IsNullOrWhiteSpace), _) => Test(static text => text == 0),
        (nameof(Nullable), "get_HasValue", _) => Test(static value => value != 0),
        (nameof(Enum), nameof(Enum.HasFlag), { } flag) => Test(flags => (flags & flag) == flag),
        (nameof(TimeSpan), WellKnownMemberNames.EqualityOperatorName or WellKnownMemberNames.LessThanOrEqualOperatorName, 0) => Test(static span => span == 0),
        (nameof(TimeSpan), WellKnownMemberNames.InequalityOperatorName or WellKnownMemberNames.GreaterThanOperatorName, 0) => Test(static span => span != 0),
        _ => null,
    };
}
