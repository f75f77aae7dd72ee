namespace ClosureCapture.CodeFixes.Tests;

/// <summary>Pins the text that the static lambda fix writes.</summary>
public class StaticLambdaTextTests
{
    [Fact]
    public Task One_value_is_passed_as_state() => Pinned.AssertAsync(
        Keys.Static,
        """
        for (var i = 0; i < 3; i++)
        {
            token.Register(() => Use({|CLO001:i|}));
            ThreadPool.QueueUserWorkItem(_ => Use({|CLO001:i|}.ToString()));
            SynchronizationContext.Current!.Post(_ => Use({|CLO001:i|}), null);
            _ = Task.Delay(1).ContinueWith(task => Use(task, {|CLO001:i|}), token);
            new Task(async () => await Task.Delay({|CLO001:i|})).Start();
        }
        """,
        """
        for (var i = 0; i < 3; i++)
        {
            token.Register(static state => Use((int)state!), i);
            ThreadPool.QueueUserWorkItem(static state => Use(((int)state!).ToString()), i);
            SynchronizationContext.Current!.Post(static state => Use((int)state!), i);
            _ = Task.Delay(1).ContinueWith(static (task, state) => Use(task, (int)state!), i, token);
            new Task(static async state => await Task.Delay((int)state!), i).Start();
        }
        """);

    [Fact]
    public Task Several_values_go_as_a_tuple() => Pinned.AssertAsync(
        Keys.Static,
        """
        var name = "a";
        var timers = new List<Timer>();
        for (var i = 0; i < 3; i++)
        {
            _ = Task.Factory.StartNew(() => name + {|CLO001:i|});
            timers.Add(new Timer(_ =>
            {
                Use(name, {|CLO001:i|});
            }, null, 0, 100));
        }
        """,
        """
        var name = "a";
        var timers = new List<Timer>();
        for (var i = 0; i < 3; i++)
        {
            _ = Task.Factory.StartNew(static state =>
            {
                var (name, i) = ((string, int))state!;
                return name + i;
            }, (name, i));
            timers.Add(new Timer(static state =>
            {
                var (name, i) = ((string, int))state!;
                Use(name, i);
            }, (name, i), 0, 100));
        }
        """);

    [Fact]
    public Task Elsewhere_a_static_lambda_binds_the_values() => Pinned.AssertAsync(
        Keys.Static,
        """
        for (var i = 0; i < 3; i++)
        {
            actions.Add(() => Use({|CLO001:i|}));
        }
        """,
        """
        for (var i = 0; i < 3; i++)
        {
            Func<int, Action> bind = static i => () => Use(i);
            actions.Add(bind(i));
        }
        """);

    [Fact]
    public Task A_cast_gets_no_parentheses_that_it_does_not_need() => Pinned.AssertAsync(
        Keys.Static,
        """
        for (var i = 0; i < 3; i++)
        {
            token.Register(() => Use(-{|CLO001:i|}));
            token.Register(() => Use(new[] { {|CLO001:i|} }));
        }
        """,
        """
        for (var i = 0; i < 3; i++)
        {
            token.Register(static state => Use(-(int)state!), i);
            token.Register(static state => Use(new[] { (int)state! }), i);
        }
        """);

    [Theory]
    [InlineData("Console.WriteLine(a + b + c + i);", 1)]
    [InlineData("Console.WriteLine(i);\n", 9)]
    public async Task No_binder_is_offered_for_many_values_or_a_long_closure(string statement, int times)
    {
        var body = string.Concat(Enumerable.Repeat(statement, times));
        var source = $"int a = 1, b = 2, c = 3; for (var i = 0; i < 3; i++) Task.Run([|() => {{ {body} }}|]);";

        Assert.Equal("copy factory", await Marked.OfferedAsync(source, "i"));
    }
}
