namespace ClosureCapture.Analyzers.Rules;

/// <summary>Each message stands alone in a build log: the variable, the line that changes it, why the closure is late, and the cure.</summary>
internal static class Descriptors
{
    private const string Category = "Reliability";

    public static ImmutableArray<DiagnosticDescriptor> LateBinding =>
        ImmutableArray.Create(ChangedInLoop, UnknownCallee, ChangedAfterCapture, WrapsItself, Disposed, Refilled, OutlivesRequest, TooComplex);

    public static readonly DiagnosticDescriptor ChangedInLoop = new(
        RuleIds.ChangedInLoop,
        "Closure made in a loop reads a variable that changes before it runs",
        "'{0}' changes on line {1} before this {2} runs ({3}); {4}",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        "A closure captures a variable, not its value. All iterations share this variable, so a closure that runs later sees what it has become. "
            + "Declare a copy inside the loop and capture that, or pass the value as an argument.",
        RulePages.LinkTo(RuleIds.ChangedInLoop));

    public static readonly DiagnosticDescriptor UnknownCallee = new(
        RuleIds.UnknownCallee,
        "Closure made in a loop goes to a method that may keep it",
        "'{0}' changes on line {1}, and '{3}' may keep this {2} until then; "
            + "capture a copy declared inside the loop, or list '{4}' under {5} or {6} in .editorconfig",
        Category,
        DiagnosticSeverity.Info,
        isEnabledByDefault: true,
        "The analyzer cannot tell whether the method runs the closure at once or keeps it. If it keeps it, the closure sees a later iteration's value. "
            + "Capture a copy declared inside the loop, or say what the method does, in .editorconfig or with [InstantHandle] or [KeepsClosure].",
        RulePages.LinkTo(RuleIds.UnknownCallee));

    public static readonly DiagnosticDescriptor ChangedAfterCapture = new(
        RuleIds.ChangedAfterCapture,
        "Variable changes between a closure's creation and its run",
        "'{0}' changes on line {1} before this {2} runs ({3}); capture a copy if the earlier value was meant",
        Category,
        DiagnosticSeverity.Info,
        isEnabledByDefault: true,
        "A closure reads a variable when it runs, not when it is made, so this one sees the new value. That is often meant. "
            + "If it is not, capture a copy, use a second variable for the second value, or run the closure before the change.",
        RulePages.LinkTo(RuleIds.ChangedAfterCapture));

    public static readonly DiagnosticDescriptor WrapsItself = new(
        RuleIds.WrapsItself,
        "Closure replaces the value that it was meant to wrap",
        "'{0}' is replaced on line {1} by this {2}, which then uses itself instead of the earlier value; capture a copy made before the assignment",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        "A closure that is stored in a variable that it reads finds itself there when it runs, and usually overflows the stack. "
            + "Copy the earlier value into a variable of its own before the assignment, and use that in the closure.",
        RulePages.LinkTo(RuleIds.WrapsItself));

    public static readonly DiagnosticDescriptor Disposed = new(
        RuleIds.Disposed,
        "Captured variable is disposed before the closure runs",
        "'{0}' is disposed on line {1} {2} ({3}); {4}",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        "Disposing of a resource does not end a task, lazy query, handler or registration that has captured it. "
            + "Wait for the task, enumerate the query or unsubscribe first, or let the closure own the resource.",
        RulePages.LinkTo(RuleIds.Disposed));

    public static readonly DiagnosticDescriptor Refilled = new(
        RuleIds.Refilled,
        "Captured object is refilled or reused before the closure runs",
        "'{0}' {4} on line {1} before this {2} runs ({3}); create a new one in each iteration, or capture a copy of its contents",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        "The closures of all iterations share one object, so the earlier ones read the later contents. A copy of the variable is still that object. "
            + "Create a new one in each iteration, capture a copy of the contents, or wait for the closure before reusing it.",
        RulePages.LinkTo(RuleIds.Refilled));

    public static readonly DiagnosticDescriptor OutlivesRequest = new(
        RuleIds.OutlivesRequest,
        "Closure outlives the request that lent it its object",
        "'{0}' needs the request, which can end before this {1} runs ({2}); copy the values first, or make a scope in the work",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        "When a handler returns, ASP.NET Core recycles its HttpContext and disposes its scoped services, though work that has captured them goes on. "
            + "Copy the values that the work needs before starting it, give it a scope of its own from IServiceScopeFactory, or await it.",
        RulePages.LinkTo(RuleIds.OutlivesRequest));

    public static readonly DiagnosticDescriptor InvalidSetting = new(
        RuleIds.InvalidSetting,
        "A ClosureCapture setting cannot be understood",
        "'{0}' in {1} is ignored: {2}",
        "Usage",
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        "A misspelt key, a bad value, an entry that cannot name a method and the second line of a list have no effect. "
            + "Mend the setting in .editorconfig or .globalconfig as the message says. The other settings still apply.",
        RulePages.LinkTo(RuleIds.InvalidSetting),
        customTags: WellKnownDiagnosticTags.CompilationEnd);

    public static readonly DiagnosticDescriptor TooComplex = new(
        RuleIds.TooComplex,
        "Code is too complex to check for late-binding closures",
        "This {1} passes through code that is past the analyzer's limits; check that it cannot run after '{0}' changes or is disposed",
        Category,
        DiagnosticSeverity.Info,
        isEnabledByDefault: true,
        "The analysis gives up rather than slow the compiler down, so this closure may be right or wrong. "
            + "Capture a copy, which leaves nothing to check, split the method, or say in .editorconfig what the method that takes the closure does.",
        RulePages.LinkTo(RuleIds.TooComplex));
}
