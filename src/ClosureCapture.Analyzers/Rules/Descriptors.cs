namespace ClosureCapture.Analyzers.Rules;

/// <summary>Each message stands alone in a build log: the variable, the line that changes it, why the closure is late, and the cure.</summary>
internal static class Descriptors
{
    private const string Category = "Reliability";

    public static ImmutableArray<DiagnosticDescriptor> LateBinding =>
        ImmutableArray.Create(ChangedInLoop, UnknownCallee, ChangedAfterCapture, WrapsItself, Disposed, Refilled, TooComplex);

    public static readonly DiagnosticDescriptor ChangedInLoop = new(
        RuleIds.ChangedInLoop,
        "Closure made in a loop reads a variable that changes before it runs",
        "'{0}' changes on line {1} before this {2} runs ({3}); {4}",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        "A closure captures a variable, not its value. One that is made in a loop and runs later sees what the variable has become.");

    public static readonly DiagnosticDescriptor UnknownCallee = new(
        RuleIds.UnknownCallee,
        "Closure made in a loop goes to a method that may keep it",
        "'{0}' changes on line {1}, and '{3}' may keep this {2} until then; "
            + "capture a copy declared inside the loop, or list '{4}' under {5} or {6} in .editorconfig",
        Category,
        DiagnosticSeverity.Info,
        isEnabledByDefault: true,
        "The method's source is not in this project, and nothing says whether it runs the closure at once or keeps it.");

    public static readonly DiagnosticDescriptor ChangedAfterCapture = new(
        RuleIds.ChangedAfterCapture,
        "Variable changes between a closure's creation and its run",
        "'{0}' changes on line {1} before this {2} runs ({3}); capture a copy if the earlier value was meant",
        Category,
        DiagnosticSeverity.Info,
        isEnabledByDefault: true,
        "A closure reads a variable when it runs, not when it is made.");

    public static readonly DiagnosticDescriptor WrapsItself = new(
        RuleIds.WrapsItself,
        "Closure replaces the value that it was meant to wrap",
        "'{0}' is replaced on line {1} by this {2}, which then uses itself instead of the earlier value; capture a copy made before the assignment",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        "A closure that is assigned to a variable that it reads finds itself there, and usually overflows the stack.");

    public static readonly DiagnosticDescriptor Disposed = new(
        RuleIds.Disposed,
        "Captured variable is disposed before the closure runs",
        "'{0}' is disposed on line {1} {2} ({3}); {4}",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        "A task, lazy query, handler or registration outlives a resource that it uses.");

    public static readonly DiagnosticDescriptor Refilled = new(
        RuleIds.Refilled,
        "Captured collection is cleared or refilled before the closure runs",
        "'{0}' is cleared or refilled on line {1} before this {2} runs ({3}); create a new one in each iteration, or capture a copy of its contents",
        Category,
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        "The closures of all iterations share one buffer or collection, so the earlier ones read the later contents.");

    public static readonly DiagnosticDescriptor InvalidSetting = new(
        RuleIds.InvalidSetting,
        "A ClosureCapture setting cannot be understood",
        "'{0}' in {1} is ignored: {2}",
        "Usage",
        DiagnosticSeverity.Warning,
        isEnabledByDefault: true,
        "An entry that names no method has no effect.",
        customTags: WellKnownDiagnosticTags.CompilationEnd);

    public static readonly DiagnosticDescriptor TooComplex = new(
        RuleIds.TooComplex,
        "Code is too complex to check for late-binding closures",
        "This {1} passes through code that is past the analyzer's limits; check that it cannot run after '{0}' changes or is disposed",
        Category,
        DiagnosticSeverity.Info,
        isEnabledByDefault: true,
        "The analysis gives up rather than slow the compiler down.");
}
