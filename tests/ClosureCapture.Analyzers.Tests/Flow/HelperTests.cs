using ClosureCapture.TestSupport;

namespace ClosureCapture.Analyzers.Tests.Flow;

/// <summary>Closures that end in a helper or a local, and beside them the bugs whose closures only seem to.</summary>
public class HelperTests
{
    private const string Query = "items.AsQueryable().Where(x => x > n)";

    [Theory]
    [InlineData("Call(() => n); n++;")]
    [InlineData("Relay(() => n); n++;")]
    [InlineData("runner.Run(() => n); n++;")]
    [InlineData("await CallLater(() => n); n++;")]
    [InlineData("await Retry(async () => { await Task.Yield(); return n; }); n++;")]
    [InlineData("_ = Repeat(() => n).ToList(); n++;")]
    [InlineData($"_ = Page({Query}).ToList(); n++;")]
    [InlineData("{ Func<int> read = () => n; read(); Call(read); } n++;")]
    [InlineData("{ Reader read = () => n; read(); } n++;")]
    [InlineData("{ var each = Repeat(() => n).GetEnumerator(); while (each.MoveNext()) Console.Write(each.Current); } n++;")]
    [InlineData("foreach (var x in items.Where(x => x > n)) Console.Write(x); n++;")]
    [InlineData("_ = (from x in items where x > n let y = x * 2 select y + n).ToList(); n++;")]
    [InlineData("using var stream = new MemoryStream(); Func<int> read = () => stream.ReadByte(); read();")]
    public async Task Nothing_is_reported_for(string statements) => Assert.Empty(await Compiler.Compile(Program(statements)).AnalyzeAsync());

    [Theory]
    [InlineData("CLO001", "for (; n < 3; n++) Keep(() => n);")]
    [InlineData("CLO001", "for (; n < 3; n++) KeepWrapped(() => n);")]
    [InlineData("CLO001", "for (; n < 3; n++) sink.Take(() => n);")]
    [InlineData("CLO001", "for (; n < 3; n++) { IBag bag = new Bag(); bag.Add(() => n); Kept.Add(bag); }")]
    [InlineData("CLO001", "for (; n < 3; n++) CallLater(() => n);")]
    [InlineData("CLO001", "for (; n < 3; n++) await CallLater(() => n).ConfigureAwait(n);")]
    [InlineData("CLO001", "for (; n < 3; n++) Fire(() => n);")]
    [InlineData("CLO001", "for (; n < 3; n++) Begin(async () => { await Task.Yield(); Console.Write(n); });")]
    [InlineData("CLO001", "for (; n < 3; n++) Kept.Add(Repeat(() => n));")]
    [InlineData("CLO001", "for (; n < 3; n++) Kept.Add(maker.Make(() => n));")]
    [InlineData("CLO002", $"for (; n < 3; n++) filter.Apply({Query});")]
    [InlineData("CLO001", "for (; n < 3; n++) foreach (var x in Repeat(() => n).GetEnumerator()) { }")]
    [InlineData("CLO001", "for (; n < 3; n++) ((Cursor)Repeat(() => n)).MoveNext();")]
    [InlineData("CLO001", "for (; n < 3; n++) _ = ((Cursor)Repeat(() => n)).Current;")]
    [InlineData("CLO001", "for (; n < 3; n++) Call(() => { Keep(() => n); return 0; });")]
    [InlineData("CLO003", "Func<int> read = () => n; n++; read();")]
    [InlineData("CLO003", "Func<int> outer; { Func<int> inner = () => n; outer = inner; } n++; outer();")]
    [InlineData("CLO003", "_ = from x in items where x > n join y in new[] { n++ } on x equals y orderby x select x + 1;")]
    [InlineData("CLO005", "Func<int> read; { using var stream = new MemoryStream(); read = () => stream.ReadByte(); } read();")]
    public async Task A_late_closure_is_reported(string id, string statements)
    {
        var found = await Compiler.Compile(Program(statements)).AnalyzeAsync();

        Assert.Equal([id], found.Select(diagnostic => diagnostic.Id));
    }

    [Fact]
    public async Task A_using_declaration_counts_in_a_block_that_ends_the_file()
    {
        const string Source = """
            Func<int>? read = null;
            foreach (var path in args)
            {
                using var stream = File.OpenRead(path);
                read?.Invoke();
                read = () => stream.ReadByte();
            }
            """;

        var found = await Compiler.Compile(Source).AnalyzeAsync();

        Assert.Equal(["CLO005"], found.Select(diagnostic => diagnostic.Id));
    }

    private static string Program(string statements) => $$"""
        Console.Write(nameof(Sample));

        static class Sample
        {
            static async Task Run(int n, List<int> items, IRunner runner, ISink sink, IMaker<object> maker, IFilter filter) { {{statements}} }

            public static readonly List<object> Kept = [];

            static int Call(Func<int>? read) => read is null ? 0 : read();
            static int Relay(Func<int> read) => Call(read);
            static async Task CallLater(Func<int> read) { await Task.Yield(); read(); }
            static async Task Retry(Func<Task<int>> work) { while (await work() < 0) { } }
            static async void Fire(Func<int> read) { await Task.Yield(); read(); }
            static void Begin(Func<Task> work) => work();
            static IEnumerable<int> Repeat(Func<int> read) { yield return read(); }
            static IQueryable<int> Page(IQueryable<int> query) { query = query.Skip(1); return query; }
            static void Keep(Func<int> read) => Kept.Add(read);
            static void KeepWrapped(Func<int> read) => Keep(() => read());

            // These give an await, a foreach and a query another meaning than they seem to have.
            extension(Task task) { Task ConfigureAwait(int _) => Task.CompletedTask; }
            static IEnumerator<int> GetEnumerator(this IEnumerator<int> each) { Kept.Add(each); return new List<int>().GetEnumerator(); }
            static int Select<T>(this IOrderedEnumerable<T> rows, Func<T, int> _) => rows.Count();
        }

        delegate int Reader();

        interface IRunner { void Run(Func<int> read); }
        class Once : IRunner { public void Run(Func<int> read) => read(); }
        class Twice : IRunner { public void Run(Func<int> read) { read(); read(); } }

        interface ISink { void Take(Func<int> read); }
        class Checker : ISink { public void Take(Func<int> read) => Console.Write(read is null); }
        class Keeper : ISink { public void Take(Func<int> read) => Sample.Kept.Add(read); }

        interface IBag { void Add(Func<int> read); }
        class Bag : List<Func<int>>, IBag;
        class Drain : IBag { public void Add(Func<int> read) => read(); }

        interface IMaker<out T> { T Make(Func<int> read); }
        class Maker : IMaker<IEnumerable<int>> { public IEnumerable<int> Make(Func<int> read) { yield return read(); } }

        interface IFilter { IQueryable<int> Apply(IQueryable<int> query); }
        class Passing : IFilter { public IQueryable<int> Apply(IQueryable<int> query) { return query; } }
        class Recording : IFilter { public IQueryable<int> Apply(IQueryable<int> query) { Sample.Kept.Add(query); return query; } }

        class Cursor
        {
            public int Current { get { Sample.Kept.Add(this); return 0; } }
            public void MoveNext() => Sample.Kept.Add(this);
        }
        """;
}
