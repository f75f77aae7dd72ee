namespace ClosureCapture.CodeFixes.Tests;

/// <summary>A fix is made in one build configuration, and must leave the others working.</summary>
public class ConfigurationTests
{
    private const string Start = "var actions = new List<Action>();\nfor (var i = 0; i < 2; i++)\n";
    private const string End = "\nforeach (var action in actions) action();";

    [Fact]
    public Task A_closure_that_writes_in_another_configuration_keeps_sharing() => AssertAsync("none", "", """
        actions.Add(() =>
        {
        #if OTHER
            i += 10;
        #endif
            Console.WriteLine(i);
        });
        """);

    [Fact]
    public Task A_copy_is_not_shared_across_an_inactive_write() => AssertAsync("copy factory static", "0 5", """
        {
            var iCopy = i;
            actions.Add(() => Console.WriteLine(iCopy));
        #if OTHER
            i += 5;
        #endif
            actions.Add(() => Console.WriteLine(i));
        }
        """);

    [Fact]
    public Task A_copy_is_not_made_before_an_inactive_write_in_the_statement() => AssertAsync("factory static", "5", """
        actions.Insert(
        #if OTHER
            0 * (i += 5) +
        #endif
            0, () => Console.WriteLine(i));
        """);

    [Fact]
    public Task A_variable_with_an_inactive_write_is_not_passed_by_value() => AssertAsync("copy factory", "10 11", """
        {
            var offset = 0;
            actions.Add(() => Console.WriteLine(i + offset));
        #if OTHER
            offset = 10;
        #endif
        }
        """);

    [Fact]
    public Task A_closure_does_not_leave_its_branch() => AssertAsync("none", "", """
        actions.AddRange([
        #if !OTHER
            () => Console.WriteLine(i),
        #endif
        ]);
        """);

    [Fact]
    public Task An_inactive_string_is_not_indented() => AssertAsync("copy", "3 0 3 1", """
        actions.Add(() =>
        {
        #if OTHER
            Console.WriteLine(@"a
        b".Length);
        #endif
            Console.WriteLine(i);
        });
        """);

    [Fact]
    public async Task An_inactive_write_after_the_last_top_level_statement_counts()
    {
        const string Source = "int x = 0, y = 0;\nFunc<int> read = [|() => x + y|];\n#if OTHER\ny++;\n#endif\n";

        Assert.Equal("copy factory", await Marked.OfferedAsync(Source, "x"));
    }

    [Theory]
    [InlineData("readers.Add([|() => {\n#if OTHER\nNext();\n#endif\nreturn x; }|]);", "none")]
    [InlineData("readers.Insert(\n#if OTHER\nNext() *\n#endif\n0, [|() => x|]);", "factory static")]
    public async Task An_inactive_call_may_write(string statement, string offered)
    {
        var source = "var x = 0; int Next() => ++x; var readers = new List<Func<int>>();\n" + statement;

        Assert.Equal(offered, await Marked.OfferedAsync(source, "x"));
    }

    /// <param name="prints">The output after each fix, when <c>OTHER</c> is defined.</param>
    private static async Task AssertAsync(string offered, string prints, string loopBody)
    {
        var document = Projects.Open(Start + loopBody + End);
        var actions = Assert.Single(await document.OffersAsync());

        Assert.Equal(offered, Keys.Summary(actions.Select(action => action.EquivalenceKey)));
        foreach (var action in actions)
        {
            var other = (await document.ApplyAsync(action)).Project.WithParseOptions(Compiler.ParseOptions.WithPreprocessorSymbols("OTHER"));
            Assert.Equal(prints, await Execution.RunAsync(await other.CompileAsync()));
        }
    }
}
