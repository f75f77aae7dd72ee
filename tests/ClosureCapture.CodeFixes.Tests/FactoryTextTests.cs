namespace ClosureCapture.CodeFixes.Tests;

/// <summary>Pins the text that the factory method fix writes.</summary>
public class FactoryTextTests
{
    [Fact]
    public Task The_factory_is_a_static_local_function_after_the_statements() => Pinned.AssertAsync(
        Keys.Factory,
        """
        var name = "a";
        for (var i = 0; i < 3; i++)
        {
            actions.Add(/* later */ () => Use(name, {|CLO001:i|}));
            Console.CancelKeyPress += async (_, _) =>
            {
                await Task.Yield(); // first

                Use({|CLO001:i|});
            };
        }
        """,
        """
        var name = "a";
        for (var i = 0; i < 3; i++)
        {
            actions.Add(/* later */ CreateUseAction(name, i));
            Console.CancelKeyPress += CreateCancelKeyPressHandler(i);
        }

        static Action CreateUseAction(string name, int i) => () => Use(name, i);

        static ConsoleCancelEventHandler CreateCancelKeyPressHandler(int i)
        {
            return async (_, _) =>
            {
                await Task.Yield(); // first

                Use(i);
            };
        }
        """);

    [Fact]
    public Task A_closure_that_uses_this_moves_to_a_method_with_the_same_type_parameters() => Pinned.AssertAsync(
        Keys.Factory,
        """
        class Menu
        {
            void Fill<T>(T[] items) where T : class, new()
            {
                for (var i = 0; i < 3; i++) actions.Add(() => Use(this, items[{|CLO001:i|}]));
            }

            static void Main() { }
        }
        """,
        """
        class Menu
        {
            void Fill<T>(T[] items) where T : class, new()
            {
                for (var i = 0; i < 3; i++) actions.Add(CreateUseAction<T>(items, i));
            }

            private Action CreateUseAction<T>(T[] items, int i) where T : class, new() => () => Use(this, items[i]);

            static void Main() { }
        }
        """);

    [Fact]
    public Task A_shared_variable_stays_captured() => Pinned.AssertAsync(
        Keys.Factory,
        """
        var total = 0;
        for (var i = 0; i < 3; i++) actions.Add(() => total += {|CLO001:i|});
        """,
        """
        var total = 0;
        for (var i = 0; i < 3; i++) actions.Add(CreateAction(i));

        Action CreateAction(int i) => () => total += i;
        """);

    [Fact]
    public Task What_only_the_closure_needed_goes_with_it() => Pinned.AssertAsync(
        Keys.Factory,
        """
        for (var i = 0; i < 3; i++)
        {
            actions.Add(new Action(() => Use({|CLO001:i|})));
            actions.Add(new Action(/* kept */ () => Console.Write({|CLO001:i|})));
            _ = Task.Run((async () => await Task.Delay({|CLO001:i|})));
        }
        """,
        """
        for (var i = 0; i < 3; i++)
        {
            actions.Add(CreateUseAction(i));
            actions.Add(new Action(/* kept */ CreateWriteAction(i)));
            _ = Task.Run(CreateDelayAction(i));
        }

        static Action CreateUseAction(int i) => () => Use(i);

        static Action CreateWriteAction(int i) => () => Console.Write(i);

        static Func<Task> CreateDelayAction(int i) => async () => await Task.Delay(i);
        """);

    [Fact]
    public Task Many_unchanging_values_stay_captured() => Pinned.AssertAsync(
        Keys.Factory,
        """
        var (host, port, user) = ("h", 1, "u");
        for (var i = 0; i < 3; i++) actions.Add(() => Use(host + port + user, {|CLO001:i|}));
        """,
        """
        var (host, port, user) = ("h", 1, "u");
        for (var i = 0; i < 3; i++) actions.Add(CreateUseAction(i));

        Action CreateUseAction(int i) => () => Use(host + port + user, i);
        """);

    [Fact]
    public Task Names_and_long_lines_follow_the_file() => Pinned.AssertAsync(
        Keys.Factory,
        """
        for (var row = 0; row < 3; row++) actions.Add(() => save({|CLO001:row|}));

        static void save(int row) { }
        """,
        """
        for (var row = 0; row < 3; row++) actions.Add(createSaveAction(row));

        static void save(int row) { }

        static Action createSaveAction(int row) =>
            () => save(row);
        """,
        "max_line_length = 50");

    [Theory]
    [InlineData("using System.Buffers;\nusing System.Xml;\n", "using System.Buffers;\nusing System.Text;\nusing System.Xml;\n", "", "StringBuilder")]
    [InlineData("// Header\n", "// Header\nusing System.Text;\n\n", "", "StringBuilder")]
    [InlineData("", "", "class StringBuilder;", "System.Text.StringBuilder")]
    [InlineData("using Own;\n", "using Own;\n", "namespace Own { class Rune; } class Page : Rune;", "System.Text.StringBuilder")]
    public async Task A_using_is_added_unless_it_could_change_what_a_name_means(string before, string after, string types, string spelled)
    {
        const string Loop = "var text = new System.Text.StringBuilder();\nfor (var i = 0; i < 3; i++) Task.Run(";
        var result = await Projects.Open($"{before}{Loop}() => text.Append(i));\n{types}").FixAllAsync(Keys.Factory);

        Assert.StartsWith(after + Loop, await result.SourceAsync(), StringComparison.Ordinal);
        Assert.Contains($"({spelled} text, int i)", await result.SourceAsync(), StringComparison.Ordinal);
    }
}
