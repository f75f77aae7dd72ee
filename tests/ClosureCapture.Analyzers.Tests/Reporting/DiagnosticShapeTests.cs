using ClosureCapture.Analyzers.Rules;
using ClosureCapture.TestSupport;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Testing;
using Microsoft.CodeAnalysis.Testing;

namespace ClosureCapture.Analyzers.Tests.Reporting;

/// <summary>In the markup, 0 is the diagnostic's span, 1 is the variable where it is written, and 2 is the place that keeps the closure.</summary>
public class DiagnosticShapeTests
{
    [Fact]
    public Task A_loop_counter_is_reported_once_at_its_first_read() => VerifyAsync(
        """
        var actions = new List<Action>();
        for (var i = 0; i < 3; {|#1:i|}++)
        {
            {|#2:actions.Add(() => Console.WriteLine({|#0:i|} * i))|};
        }
        actions.ForEach(action => action());
        """,
        Expect(RuleIds.ChangedInLoop).WithMessage(
            "'i' changes on line 2 before this lambda runs ('List<Action>.Add' keeps it); capture a copy declared inside the loop"));

    [Fact]
    public Task An_async_closure_is_reported_at_its_first_read_after_an_await() => VerifyAsync(
        """
        for (var i = 0; i < 3; {|#1:i|}++)
        {
            async Task Send() { Console.WriteLine(i); await Task.Yield(); Console.WriteLine({|#0:i|}); }
            _ = {|#2:Send()|};
        }
        """,
        Expect(RuleIds.ChangedInLoop).WithMessage(
            "'i' changes on line 1 before this local function runs (it goes on after its first await, and nothing waits for it); capture a copy declared inside the loop"));

    [Fact]
    public Task An_enrolled_listener_is_said_to_be_kept() => VerifyAsync(
        """
        for (var i = 0; i < 3; {|#1:i|}++)
        {
            {|#2:System.Diagnostics.ActivitySource.AddActivityListener(new() { ActivityStopped = _ => Console.WriteLine({|#0:i|}) })|};
        }
        """,
        Expect(RuleIds.ChangedInLoop).WithMessage(
            "'i' changes on line 1 before this lambda runs ('ActivitySource.AddActivityListener' looks as if it keeps it, going by its name; if not, list 'System.Diagnostics.ActivitySource.AddActivityListener' under closure_capture.runs_at_once); capture a copy declared inside the loop"));

    [Fact]
    public Task A_change_outside_a_loop_is_a_suggestion() => VerifyAsync(
        """
        var min = args.Length;
        var longer = {|#2:args.Where(arg => arg.Length > {|#0:min|})|};
        {|#1:min|} += 10;
        Console.WriteLine(longer.Count());
        """,
        Expect(RuleIds.ChangedAfterCapture, DiagnosticSeverity.Info).WithMessage(
            "'min' changes on line 3 before this lambda runs ('Enumerable.Where' defers it); capture a copy if the earlier value was meant"));

    [Fact]
    public Task A_closure_that_wraps_itself_points_at_the_assignment() => VerifyAsync(
        """
        Func<int, int> next = x => x * 2;
        {|#2:{|#1:next|} = x => {|#0:next|}(x) + 1|};
        Console.WriteLine(next(1));
        """,
        Expect(RuleIds.WrapsItself).WithMessage(
            "'next' is replaced on line 2 by this lambda, which then uses itself instead of the earlier value; capture a copy made before the assignment"));

    [Fact]
    public Task A_disposed_variable_points_at_the_disposal() => VerifyAsync(
        """
        var reader = new StringReader("text");
        var lines = {|#2:args.Select(_ => {|#0:reader|}.ReadLine())|};
        {|#1:reader|}.Dispose();
        Console.WriteLine(lines.First());
        """,
        Expect(RuleIds.Disposed).WithMessage(
            "'reader' is disposed on line 3 before this lambda runs ('Enumerable.Select' defers it); enumerate it before disposing, for example with ToList()"));

    [Fact]
    public Task Only_a_query_is_told_to_be_enumerated() => VerifyAsync(
        """
        var reader = new StringReader("text");
        var line = {|#2:new Lazy<int>(() => {|#0:reader|}.Read())|};
        {|#1:reader|}.Dispose();
        Console.WriteLine(line.Value);
        """,
        Expect(RuleIds.Disposed).WithMessage(
            "'reader' is disposed on line 3 before this lambda runs ('new Lazy<int>' keeps it); run or unsubscribe it before disposing, or keep the resource alive"));

    [Fact]
    public Task A_handler_that_may_have_had_its_last_run_gets_a_suggestion() => VerifyAsync(
        """
        using (var {|#1:stop|} = new CancellationTokenSource())
        {
            {|#2:Console.CancelKeyPress += (_, _) => {|#0:stop|}.Cancel()|};
            Console.ReadLine();
        }
        """,
        Expect(RuleIds.Disposed, DiagnosticSeverity.Info).WithMessage(
            "'stop' is disposed on line 5 while this lambda may still run ('Console.CancelKeyPress' keeps it); run or unsubscribe it before disposing, or keep the resource alive"));

    [Fact]
    public Task A_refilled_buffer_points_at_the_refill() => VerifyAsync(
        """
        var buffer = new char[8];
        while (Console.In.Read({|#1:buffer|}, 0, 8) > 0)
        {
            _ = {|#2:Task.Run(() => Console.WriteLine({|#0:buffer|}[0]))|};
        }
        """,
        Expect(RuleIds.Refilled).WithMessage(
            "'buffer' is cleared or refilled on line 2 before this lambda runs ('Task.Run' starts it, and nothing waits for it first); create a new one in each iteration, or capture a copy of its contents"));

    private static DiagnosticResult Expect(string id, DiagnosticSeverity severity = DiagnosticSeverity.Warning) =>
        new DiagnosticResult(id, severity).WithLocation(0).WithLocation(1).WithLocation(2);

    private static Task VerifyAsync(string markup, DiagnosticResult expected)
    {
        // Naming no package keeps the library from downloading reference assemblies.
        var test = new CSharpAnalyzerTest<LateBindingAnalyzer, DefaultVerifier>
        {
            ReferenceAssemblies = new ReferenceAssemblies("net10.0"),
            TestState = { Sources = { markup, Compiler.ImplicitUsings }, OutputKind = OutputKind.ConsoleApplication },
            ExpectedDiagnostics = { expected },
        };
        test.TestState.AdditionalReferences.AddRange(Compiler.References());
        return test.RunAsync();
    }
}
