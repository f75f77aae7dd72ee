namespace ClosureCapture.CodeFixes.Tests;

/// <summary>No fix breaks a removal or a comparison that rests on two delegates being equal.</summary>
public class DelegateEqualityTests
{
    private const string Lambda = "Action show = [|() => Console.WriteLine(i)|];";
    private const string Function = "[|void show() => Console.WriteLine(i);|]";

    [Theory]
    [InlineData("bus.Rang -= show; bus.Rang += show;")]
    [InlineData("bus.Rang -= new Action(show); bus.Rang += new Action(show);")]
    [InlineData("if (i < 2) bus.Rang += show; else bus.Rang -= show;")]
    [InlineData("if (i < 2) later.Add(show); else later.Remove(show);")]
    [InlineData("chain -= show; chain += show;")]
    [InlineData("chain = chain - show + show;")]
    [InlineData("chain = (Action?)Delegate.Remove(chain, new Action(show)) + show;")]
    [InlineData("if (!later.Contains(show)) later.Add(show);")]
    [InlineData("later.Add(show); Console.WriteLine(later.IndexOf(show));")]
    [InlineData("if (!later.Any(other => other == show)) later.Add(show);")]
    [InlineData("later.RemoveAll(other => other.Equals(new Action(show))); later.Add(show);")]
    [InlineData("if (chain != show) later.Add(show); chain = show;")]
    [InlineData("later.Add(show); Console.WriteLine(Equals(later[0], later[^1]));")]
    [InlineData("later.Add(show); Console.WriteLine(later.Distinct().Count());")]
    [InlineData("later.Add(show); Console.WriteLine(later.ToHashSet().Count);")]
    [InlineData("bus.Unique.Add(show);")]
    [InlineData("bus.Counts[show] = i;")]
    [InlineData("bus.Enrol(show);")]
    [InlineData("seen.Add(show);")]
    [InlineData("Bus.AddNew(later, new Action(show));")]
    [InlineData("new Inbox().Post(show);")]
    [InlineData("bus.Join(show);")]
    [InlineData("bus.Guarded += show;")]
    public async Task Nothing_is_offered_where_delegates_of_different_iterations_are_compared(string statements)
    {
        Assert.Equal("none", await Marked.OfferedAsync(Program(Lambda + statements), "i"));
        Assert.Equal("none", await Marked.OfferedAsync(Program(Function + statements), "i"));
    }

    [Theory]
    [InlineData(Lambda + "bus.Rang += show; if (i == 1) bus.Rang -= show;", "copy factory static", "0 2")]
    [InlineData(Lambda + "later.Add(show); if (i == 1) later.Remove(show);", "copy factory static", "0 2")]
    [InlineData(Function + "bus.Rang += show; if (i == 1) bus.Rang -= show;", "copy", "0 2")]
    [InlineData(Function + "later.Add(new Action(show)); if (i == 1) later.Remove(new Action(show));", "copy", "0 2")]
    [InlineData(Function + "bus.Rang += new Action(show); i++; bus.Rang += show; bus.Rang -= new Action(show);", "none", "")]
    [InlineData(Lambda + "later.Add(show); bus.Rang -= Console.WriteLine;", "copy factory static", "0 1 2")]
    [InlineData(Lambda + "later.Add(show); later.RemoveAll(other => other is null);", "copy factory static", "0 1 2")]
    [InlineData(Lambda + "if (show != null) bus.Keep(show);", "copy factory static", "0 1 2")]
    [InlineData(Lambda + "bus.Watch(show);", "copy factory static", "0 1 2")]
    [InlineData(Lambda + "bus.Name([], i, show); seen.Add(i);", "copy factory static", "0 1 2")]
    [InlineData("var one = 1; Action show = [|() => Console.WriteLine(i * one)|]; bus.Rang -= show; bus.Rang += show;", "copy factory static", "0 1 2")]
    public async Task A_removal_of_the_delegate_that_was_added_still_works(string statements, string offered, string prints) =>
        await Outcomes.AssertAsync(await Marked.OpenAsync(Program(statements), "i"), offered, prints);

    [Fact]
    public async Task Nor_where_every_handler_removes_itself_through_one_variable() =>
        Assert.Equal("none", await Marked.OfferedAsync(Program("bus.Rang += chain = [|() => { Console.WriteLine(i); bus.Rang -= chain; }|];"), "i"));

    private static string Program(string body) =>
        $$"""
        var (bus, later, seen, chain) = (new Bus(), new List<Action>(), new HashSet<object>(), default(Action));
        for (var i = 0; i < 3; i++)
        {
            {{body}}
        }
        bus.Ring();
        later.ForEach(run => run());

        class Bus
        {
            public readonly HashSet<Action> Unique = [];
            public readonly Dictionary<Action, int> Counts = [];
            public event Action? Rang;
            public event Action Guarded { add { Rang -= value; Rang += value; } remove { } }
            public void Enrol(Action handler) => Unique.Add(handler);
            public void Join(Action handler) => Guarded += handler;
            public void Keep(Action handler) => Rang += handler;
            public Action Watch(Action handler) { Rang += handler; return () => Rang -= handler; }
            public void Name<T>(Dictionary<T, Action> map, T key, Action handler) where T : notnull => Rang += map[key] = handler;
            public void Ring() => Rang?.Invoke();
            public static void AddNew<T>(List<T> list, T item) { if (!list.Contains(item)) list.Add(item); }
        }

        class Inbox
        {
            private readonly List<Action> posted = [];
            public void Post(Action work) => posted.Add(work);
            public int Count => posted.Distinct().Count();
        }
        """;
}
