namespace ClosureCapture.CodeFixes.Tests;

/// <summary>A fix gives a closure its own iteration's value, also where the iteration writes the variable below the closure.</summary>
public class OwnValueTests
{
    private const string All = "copy factory static";

    [Theory]
    [InlineData("string? x = null; EACH { KEEP x = name + 1; }", "a1 b1")]
    [InlineData("var x = \"\"; EACH { KEEP x = name; Console.WriteLine(x); }", "a b a b")]
    [InlineData("var x = \"unset\"; EACH { KEEP x = name; }", "a b")]
    [InlineData("var x = -7; EACH { KEEP x = name[0]; }", "97 98")]
    [InlineData("var x = DateTime.MinValue.Day - 1; x = 0; EACH { KEEP x = name[0]; }", "97 98")]
    [InlineData("var x = 0; EACH { KEEP int.TryParse($\"{name[0] - 'a'}\", out x); }", "0 1")]
    [InlineData("var x = \"\"; EACH { KEEP (x, _) = (name, 0); }", "a b")]
    [InlineData("string x = \"\", other = \"!\"; EACH { KEEP x = name + other; }", "a! b!")]
    [InlineData("string other = \"!\", x = \"\"; EACH { KEEP x = name + other; }", "a! b!")]
    [InlineData("var x = 0; EACH { KEEP if (name == \"a\") x = 1; else x = 2; }", "1 2")]
    [InlineData("var x = 0; EACH { KEEP switch (name) { case \"a\": x = 1; break; default: x = 2; break; } }", "1 2")]
    [InlineData("var x = \"\"; EACH { KEEP try { x = name; } catch (IOException) { x = \"?\"; } }", "a b")]
    [InlineData("var x = \"\"; EACH { if (name == \"a\") continue; KEEP x = name; }", "b")]
    [InlineData("var x = \"\"; EACH { if (name != \"c\") { KEEP } x = name; }", "a b")]
    [InlineData("var x = \"\"; EACH { KEEP KEEP x = name; }", "a a b b")]
    [InlineData("var x = \"\"; EACH { KEEP x = name; KEEP }", "a a b b")]
    [InlineData("var x = \"\"; EACH { KEEP x = name; x += \"!\"; }", "a! b!")]
    [InlineData("string? x; EACH { x = null; KEEP x = name; }", "a b")]
    [InlineData("var x = \"\"; EACH { for (var n = 0; n < 2; n++) { KEEP x = name + n; } }", "a0 a1 b0 b1")]
    [InlineData("var x = \"\"; EACH { for (var n = 0; n < 2; n++) { KEEP } x = name; }", "a a b b")]
    [InlineData("var x = \"\"; while (queue.Count > 0) { KEEP x = queue.Dequeue(); }", "a b")]
    [InlineData("var x = \"\"; do { KEEP x = queue.Dequeue(); } while (queue.Count > 0);", "a b")]
    [InlineData("var x = \"\"; Console.WriteLine(x.Length); EACH { KEEP x = name; }", "0 a b")]
    [InlineData("var x = \"\"; EACH { KEEP x = name; } x = \"z\"; Console.WriteLine(x);", "z a b")]
    [InlineData("var x = \"\"; EACH { Action show = () => Console.WriteLine(x); x = name; show(); later.Add(show); }", "a b a b")]
    [InlineData("var x = \"\"; EACH { later.Add(() => Show()); x = name; void Show() => Console.WriteLine(x); }", "a b")]
    [InlineData("var x = \"\"; for (var n = 0; n < 2; n++) { later.Add(() => Console.WriteLine(n + x)); x = names[n]; }", "0a 1b")]
    [InlineData("var x = \"\"; names.ToList().ForEach(name => { KEEP x = name; });", "a b")]
    public Task A_variable_that_is_assigned_below_is_declared_in_the_loop(string loop, string prints) =>
        Outcomes.AssertAsync(Program(loop), "copy", prints);

    [Theory]
    [InlineData("var x = 0; EACH { KEEP x++; }", "0 1")]
    [InlineData("var x = 1; EACH { KEEP x = x * 2; }", "1 2")]
    [InlineData("var x = 0; var step = 5; EACH { KEEP x += step; }", "0 5")]
    [InlineData("var x = 0; EACH { KEEP var next = x + 1; x = next; }", "0 1")]
    [InlineData("var x = 0; EACH { KEEP x++; if (x == 1) x = 0; }", "0 0")]
    [InlineData("var x = 0; while (x < 2) { KEEP x += queue.Dequeue().Length; }", "0 1")]
    [InlineData("var x = \"-\"; EACH { later.Add(() => Console.WriteLine(x + name)); x = name; }", "-a ab")]
    [InlineData("var x = 0; do { KEEP } while (++x < 2);", "0 1")]
    [InlineData("for (var x = 0; x < 4; x++) { KEEP x = queue.Count == 2 ? queue.Dequeue().Length : 9; }", "0 2")]
    [InlineData("var x = queue.Dequeue(); for (var n = 0; n < 1; n++) { KEEP x = queue.Dequeue(); }", "a")]
    [InlineData("var x = names[0]; while (x != \"b\") { KEEP x = queue.Dequeue(); }", "a a")]
    [InlineData("var x = \"\"; EACH { x = name; KEEP x = \"\"; }", "a b")]
    [InlineData("var x = \"\"; EACH { if (name == \"a\") x = name; else x = name + 1; KEEP x = \"\"; }", "a b1")]
    [InlineData("var x = \"\"; foreach (var name in \"a - b -\".Split()) { if (name == \"-\") { KEEP } else x = name; }", "a b")]
    [InlineData("var x = \"\"; foreach (var name in \"a - b -\".Split()) { if (name == \"-\") { KEEP continue; } x = name; }", "a b")]
    public Task A_write_that_prepares_the_next_iteration_leaves_the_value_at_creation(string loop, string prints) =>
        Outcomes.AssertAsync(Program(loop), All, prints);

    [Theory]
    [InlineData("var x = \"\"; EACH { KEEP x = name; } Console.WriteLine(x);")]
    [InlineData("var x = \"\"; EACH { Console.WriteLine(x); KEEP x = name; }")]
    [InlineData("var x = \"\"; EACH { KEEP Console.WriteLine(x); x = name; }")]
    [InlineData("var x = \"\"; EACH { KEEP if (name == \"a\") x = name; }")]
    [InlineData("var x = \"\"; EACH { KEEP if (name == \"b\") continue; x = name; }")]
    [InlineData("var x = \"\"; EACH { KEEP foreach (var letter in name) x = name; }")]
    [InlineData("var x = \"\"; EACH { KEEP try { x = queue.Dequeue(); } catch (InvalidOperationException) { } }")]
    [InlineData("var x = \"\"; EACH { KEEP switch (name) { case \"a\": x = name; break; } }")]
    [InlineData("var x = 0; EACH { KEEP x += name.Length; }")]
    [InlineData("var x = \"\"; EACH { KEEP x = x + name; }")]
    [InlineData("string? x = null; EACH { KEEP x ??= name; }")]
    [InlineData("var x = \"\"; while (x != \"b\") { KEEP x = queue.Dequeue(); }")]
    [InlineData("var x = \"\"; do { KEEP x = queue.Dequeue(); } while (x != \"b\");")]
    [InlineData("var x = \"\"; for (var n = 0; n < 2; n++) { Console.WriteLine(x); EACH { KEEP x = name; } }")]
    [InlineData("var x = \"\"; Action report = () => Console.WriteLine(x); EACH { KEEP x = name; report(); }")]
    [InlineData("var x = \"\"; void Load(string name) => x = name; EACH { KEEP Load(name); }")]
    [InlineData("var x = \"\"; Action<string> load = name => x = name; EACH { KEEP load(name); }")]
    [InlineData("var x = \"\"; EACH { Action show = [|() => Console.WriteLine(x)|]; show(); x = name; later.Add(show); }")]
    [InlineData("var x = \"\"; EACH { KEEP Console.WriteLine(names.Count(other => other == x)); x = name; }")]
    [InlineData("var x = 0; foreach (var end in new[] { 1, 3 }) { later.Add([|() => Console.WriteLine(end - x)|]); x = end + 1; }")]
    [InlineData("var x = Path.GetTempPath(); EACH { KEEP x = name; }")]
    [InlineData("var x = (A: \"\", B: 0); EACH { KEEP x.A = name; }")]
    [InlineData("var x = (A: \"\", B: 0); EACH { x.B = 1; KEEP x.A = name; }")]
    [InlineData("var x = \"\"; ref var alias = ref x; EACH { KEEP alias = name; }")]
    [InlineData("var x = \"\"; while (queue.Count > 0 && Keep([|() => Console.WriteLine(x)|])) x = queue.Dequeue(); bool Keep(Action run) => true;")]
    [InlineData("EACH { var x = \"\"; KEEP x = name; }")]
    [InlineData("Fill(\"\"); void Fill(string x) { EACH { KEEP x = name; } }")]
    [InlineData("var x = \"\"; again: KEEP x = queue.Dequeue(); if (queue.Count > 0) goto again;")]
    [InlineData("for (var x = 0; x < 4; x++) { Action show = [|() => Console.WriteLine(x)|]; later.Add(show); x++; show(); }")]
    public async Task Nothing_is_offered_where_a_value_is_carried_or_either_could_be_meant(string loop) =>
        Assert.Equal("none", await Marked.OfferedAsync(
            Program(loop.Replace("KEEP", "later.Add([|() => Console.WriteLine(x)|]);", StringComparison.Ordinal)), "x"));

    [Fact]
    public Task The_declaration_moves_with_its_comment() => Pinned.AssertAsync(
        Keys.Copy,
        """
        string? path = null; // set below
        foreach (var name in args)
        {
            actions.Add(() => Use({|CLO001:path|}));
            path = name + ".tmp";
        }
        """,
        """
        foreach (var name in args)
        {
            string? path = null; // set below
            actions.Add(() => Use(path));
            path = name + ".tmp";
        }
        """);

    private static string Program(string loop) =>
        $"""
        string[] names = ["a", "b"];
        var (later, queue) = (new List<Action>(), new Queue<string>(names));
        {loop}
        later.ForEach(run => run());
        """
            .Replace("EACH", "foreach (var name in names)", StringComparison.Ordinal)
            .Replace("KEEP", "later.Add(() => Console.WriteLine(x));", StringComparison.Ordinal);
}
