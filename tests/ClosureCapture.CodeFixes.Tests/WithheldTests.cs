namespace ClosureCapture.CodeFixes.Tests;

/// <summary>The fixes check for themselves what they rely on, so they stay right whatever is reported.</summary>
public class WithheldTests
{
    private const string All = "copy factory static";
    private const string Classic = "var actions = new List<Action>();\nfor (var i = 0; i < 2; i++) actions.Add([|() => Console.WriteLine(i)|]);\n";

    [Theory]
    [InlineData("var x = 0;", "Console.WriteLine(x)", All)]
    [InlineData("var x = 0;", "x++", "none")]
    [InlineData("var x = 0;", "(x, _) = (1, 2)", "none")]
    [InlineData("var x = 0;", "int.TryParse(\"1\", out x)", "none")]
    [InlineData("var x = 0;", "Interlocked.Increment(ref (x))", "none")]
    [InlineData("var x = 0;", "{ ref var alias = ref x; alias++; }", "none")]
    [InlineData("var x = 0; void Reset() => x = 0;", "{ Reset(); Console.WriteLine(x); }", "none")]
    [InlineData("var x = 0; Action reset = () => x = 0;", "{ reset(); Console.WriteLine(x); }", "none")]
    [InlineData("var x = 0; void Reset() => x = 0; Action reset; reset = Reset;", "{ reset(); Console.WriteLine(x); }", "none")]
    [InlineData("var x = (Inner: (A: 0, B: 0), C: 0);", "x.Inner.A = 1", "none")]
    [InlineData("var x = (Inner: new int[1], C: 0);", "x.Inner[0] = 1", All)]
    [InlineData("var x = new System.Drawing.Point();", "x.X = 1", "none")]
    [InlineData("var x = new System.Drawing.Point();", "x.Offset(1, 1)", "none")]
    [InlineData("var x = new System.Drawing.Point();", "Console.WriteLine(x.X + x.ToString())", All)]
    [InlineData("var x = new Pair();", "x[0] = 1", "none")]
    [InlineData("var x = new Pair();", "((Span<int>)x).Clear()", "none")]
    [InlineData("var x = new Pair();", "{ Span<int> both = x; both.Clear(); }", "none")]
    [InlineData("var x = new Pair();", "Console.WriteLine(x[0])", All)]
    [InlineData("var x = 0;", "x.Bump()", "none")]
    [InlineData("var x = new Ticket();", "Console.WriteLine(x.Next)", "none")]
    [InlineData("var x = new Ticket();", "Console.WriteLine(x is { Next: 1 })", "none")]
    [InlineData("var x = (Inner: new Ticket(), C: 0);", "Console.WriteLine(x switch { { Inner.Next: 1 } => 1, _ => 0 })", "none")]
    [InlineData("var x = new Ticket();", "{ switch (x) { case { Next: 1 }: break; } }", "none")]
    [InlineData("var x = new Ticket();", "Console.WriteLine(x is { Name.Length: 1 })", All)]
    [InlineData("var x = new System.Drawing.Point();", "(x.X)++", "none")]
    [InlineData("var x = new System.Drawing.Point();", "((x.X), _) = (1, 2)", "none")]
    [InlineData("var x = 0;", "System.Runtime.CompilerServices.Unsafe.AsRef(in x)++", "none")]
    [InlineData("var x = 0;", "Console.WriteLine(Volatile.Read(in x))", All)]
    [InlineData("var x = new Ticket();", "x.Rename()", "none")]
    [InlineData("var x = new Ticket();", "x.Move()", "none")]
    [InlineData("var x = new Ticket();", "x.Peek()", All)]
    public async Task A_closure_that_changes_the_variable_must_keep_sharing_it(string declaration, string body, string offered)
    {
        var source = $$"""
            {{declaration}}
            Action action = [|() => {{body}}|];
            x = default!;

            [System.Runtime.CompilerServices.InlineArray(2)] struct Pair { private int first; }
            struct Ticket
            {
                private int last;
                private System.Drawing.Point seat;
                public string Name { get; set; }
                public int Next => ++last;
                public int Peek() => last;
                public void Rename() => Name = "";
                public void Move() => seat.Offset(1, 1);
            }
            static class Numbers { public static void Bump(this ref int number) => number++; }
            """;

        Assert.Equal(offered, await Marked.OfferedAsync(source, "x"));
    }

    [Theory]
    [InlineData("Next()", "factory static")]
    [InlineData("next()", "factory static")]
    [InlineData("1", All)]
    public async Task A_copy_is_not_made_before_a_call_that_may_write(string key, string offered)
    {
        var source = $$"""
            var id = 0;
            int Next() => ++id;
            Func<int> next = Next;
            var readers = new Dictionary<int, Func<int>>();
            readers.Add({{key}}, [|() => id|]);
            """;

        Assert.Equal(offered, await Marked.OfferedAsync(source, "id"));
    }

    [Fact]
    public async Task A_copy_is_not_made_before_a_constructor_that_may_write()
    {
        const string Source = """
            var id = 0;
            Action next = () => id++;
            var row = new Row(next) { Read = [|() => id|] };

            class Row { public Func<int>? Read; public Row(Action next) => next(); }
            """;

        Assert.Equal("factory static", await Marked.OfferedAsync(Source, "id"));
    }

    [Theory]
    [InlineData("Timer? x = null; while (true) x = new Timer([|_ => x?.Dispose()|]);", "none")]
    [InlineData("Task? x = null; while (true) x = Task.Run([|() => x?.Wait()|]);", All)]
    [InlineData("Task? x = null; while (true) x = Task.Run([|async () => { if (x != null) await x; }|]);", All)]
    public async Task A_closure_that_may_mean_the_object_which_it_is_given_to_is_left_alone(string source, string offered) =>
        Assert.Equal(offered, await Marked.OfferedAsync(source, "x"));

    [Theory]
    [InlineData("x.MoveNext()", "none")]
    [InlineData("x?.MoveNext()", "none")]
    [InlineData("x?.ToString()", All)]
    public async Task A_type_parameter_may_be_a_struct_that_changes(string body, string offered) =>
        Assert.Equal(
            offered,
            await Marked.OfferedAsync($"void Run<T>(T x) where T : System.Collections.IEnumerator {{ Action action = [|() => {body}|]; }}", "x"));

    [Fact]
    public async Task A_copy_is_not_made_before_an_await_that_lets_the_loop_go_on()
    {
        const string Source = """
            var readers = new Dictionary<int, Func<int>>();
            for (var i = 0; i < 2; i++) _ = Task.Run(async () => readers.Add(await Task.FromResult(0), [|() => i|]));
            """;

        Assert.DoesNotContain("copy", await Marked.OfferedAsync(Source, "i"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("y = 1; CLOSURE", All)]
    [InlineData("CLOSURE y = 1;", "copy factory")]
    [InlineData("again: y++; CLOSURE if (y < 2) goto again;", "copy factory")]
    [InlineData("for (; y < 2; y++) { CLOSURE }", "copy factory")]
    [InlineData("ref var alias = ref y; CLOSURE alias++;", "copy factory")]
    [InlineData("Make(); y = 1; void Make() { CLOSURE }", "copy factory")]
    public async Task Another_variable_is_passed_only_if_it_cannot_change_afterwards(string statements, string offered)
    {
        var source = "int x = 0, y = 0; Func<int> read; " + statements.Replace("CLOSURE", "read = [|() => x + y|];", StringComparison.Ordinal);

        Assert.Equal(offered, await Marked.OfferedAsync(source, "x"));
    }

    [Fact]
    public async Task A_fix_does_not_hide_that_a_captured_list_is_refilled()
    {
        var document = Projects.Open("""
            var actions = new List<Action>();
            var batch = new List<int>();
            for (var i = 0; i < 2; i++)
            {
                batch.Clear();
                batch.Add(i);
                actions.Add(() => Console.WriteLine(batch[0] + i));
            }
            foreach (var action in actions) action();
            """);

        Assert.Equal("copy", Keys.Summary((await document.OffersAsync()).Single().Select(action => action.EquivalenceKey)));
    }

    [Theory]
    [InlineData("Page.cs", "", "", All)]
    [InlineData("Page.g.cs", "", "", "none")]
    [InlineData("Page.razor.g.cs", "", "", "none")]
    [InlineData("Page.Designer.cs", "", "", "none")]
    [InlineData("Page.cs", "// <auto-generated/>\n", "", "none")]
    [InlineData("Page.cs", "#line 7 \"Page.razor\"\n", "", "none")]
    [InlineData("Page.cs", "#line hidden\n", "", "none")]
    [InlineData("Page.cs", "", "generated_code = true", "none")]
    [InlineData("Page.g.cs", "", "generated_code = false", All)]
    public async Task A_generated_file_is_never_edited(string path, string header, string settings, string offered) =>
        Assert.Equal(offered, await Marked.OfferedAsync(header + Classic, "i", path, settings));

    [Theory]
    [InlineData("{0} class Page {{ static void Main() {{ {1} }} }}")]
    [InlineData("class Page {{ {0} static void Main() {{ {1} }} }}")]
    [InlineData("class Page {{ static void Main() {{ }} {0} int Size {{ set {{ {1} }} }} }}")]
    public async Task A_generated_member_is_never_edited(string shape)
    {
        string Source(string attribute) => string.Format(null, shape, attribute, Classic);

        Assert.Equal(All, await Marked.OfferedAsync(Source(""), "i"));
        Assert.Equal("none", await Marked.OfferedAsync(Source("[System.CodeDom.Compiler.GeneratedCode(\"tool\", \"1\")]"), "i"));
    }

    [Fact]
    public async Task A_cancelled_request_stops()
    {
        var (document, diagnostic) = await Marked.OpenAsync(Classic, "i");

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => document.OfferedAsync(diagnostic, new CancellationToken(canceled: true)));
    }
}
