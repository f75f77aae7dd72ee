using ClosureCapture.TestSupport;

namespace ClosureCapture.Analyzers.Tests.Flow;

/// <summary>Every spelling of a change is seen.</summary>
public class WriteTests
{
    [Theory]
    [InlineData("n = 2;")]
    [InlineData("n=2;")]
    [InlineData("n\t= 2;")]
    [InlineData("n   = 2;")]
    [InlineData("n // Next\n= 2;")]
    [InlineData("n /* Next */= 2;")]
    [InlineData("/* Next */ n = 2;")]
    [InlineData("// Next\nn = 2;")]
    [InlineData("// Done.\nn = 2;")]
    [InlineData("@n = 2;")]
    [InlineData("(n) = 2;")]
    [InlineData("if (Ready) { } else n = 2;")]
    [InlineData("_ = Ready ? n = 2 : 0;")]
    [InlineData("""_ = $"{n = 2}";""")]
    [InlineData("""_ = "a = b -- c"; n = 2;""")]
    [InlineData("n += 2;")]
    [InlineData("n-=2;")]
    [InlineData("n *= 2;")]
    [InlineData("n /= 2;")]
    [InlineData("n %= 2;")]
    [InlineData("n &= 2;")]
    [InlineData("n |= 2;")]
    [InlineData("n ^= 2;")]
    [InlineData("n <<= 2;")]
    [InlineData("n >>= 2;")]
    [InlineData("n >>>= 2;")]
    [InlineData("n++;")]
    [InlineData("-- n;")]
    [InlineData("(n, _) = (2, 3);")]
    [InlineData("(_, (var other, n))=(1, (2, 3));")]
    [InlineData("Set(out n);")]
    [InlineData("Set(value: out\nn);")]
    [InlineData("Interlocked.Increment(ref n);")]
    [InlineData("ref var alias = ref n; alias = 2;")]
    [InlineData("Later(); void Later() => n = 2;")]
    [InlineData("point.X = 2;")]
    [InlineData("point\n.X = 2;")]
    [InlineData("point.\nX = 2;")]
    [InlineData("point./* Across */X = 2;")]
    [InlineData("point.@X = 2;")]
    [InlineData(@"\u006E = 2;")]
    [InlineData("n\uFEFF= 2;")]
    [InlineData("(point).X++;")]
    [InlineData("größe = 2;")]
    public async Task A_write_is_seen_in(string statement)
    {
        var found = await Compiler.Compile(Program($"Action late = () => Use(n + point.X + größe); {statement} late();")).AnalyzeAsync();

        Assert.Equal(["CLO003"], found.Select(diagnostic => diagnostic.Id));
    }

    [Theory]
    [InlineData("reader.Dispose();")]
    [InlineData("reader.Close();")]
    [InlineData("reader?.Dispose();")]
    [InlineData("reader\n  .Dispose();")]
    [InlineData("((IDisposable)reader).Dispose();")]
    [InlineData("using (reader) { }")]
    [InlineData("using(reader){}")]
    public async Task A_disposal_is_seen_in(string statement)
    {
        var found = await Compiler.Compile(Program($"Action late = () => Use(reader.Read()); {statement} late();")).AnalyzeAsync();

        Assert.Equal(["CLO005"], found.Select(diagnostic => diagnostic.Id));
    }

    [Theory]
    [InlineData("Keep(() => Use(1)); n++;")]
    [InlineData("Keep(() => Use(n));")]
    [InlineData("n++; Keep(() => Use(n));")]
    [InlineData("Keep(() => Use(n++));")]
    [InlineData("Keep(() => Use(n)); Keep(() => n++);")]
    [InlineData("Keep(() => Use(n)); Use(n == 1 || n <= 2 || n != 3 ? 1 : 0); // n = 2")]
    [InlineData("Keep(() => Use(list.Count)); list.Capacity = 2;")]
    [InlineData("Keep(() => Use(list.Capacity)); var other = new List<int> { Capacity = 2 };")]
    [InlineData("for (var i = 0; i < 2; i++) { var copy = i; copy++; Keep(() => Use(copy)); }")]
    [InlineData("foreach (var day in new[] { DateOnly.MinValue }) { Keep(() => Use(day.Day)); Use(day.Year); }")]
    [InlineData("list.Clear(); while (Ready) Keep(() => Use(list.Count)); list.Clear();")]
    [InlineData("while (Ready) { var own = new List<int>(); own.Clear(); Keep(() => Use(own.Count)); }")]
    public async Task Nothing_is_reported_for(string statements) => Assert.Empty(await Compiler.Compile(Program(statements)).AnalyzeAsync());

    [Theory]
    [InlineData("CLO001", "for (var i = 0; i < 2; i++) Keep(() => Use(i));")]
    [InlineData("CLO006", "while (Ready) { list.Clear(); Keep(() => Use(list.Count)); }")]
    [InlineData("CLO001", "var each = list.GetEnumerator(); bool More() => each.MoveNext(); while (More()) Keep(() => Use(each.Current));")]
    [InlineData("CLO006", "while (Ready) { for (var i = 0; i < 2; i++) Keep(() => Use(list.Count)); list.Clear(); }")]
    [InlineData("CLO001", "again: var copy = n; Keep(() => Use(copy)); if (Ready) goto again;")]
    public async Task A_change_in_a_loop_is_seen(string id, string statements)
    {
        var found = await Compiler.Compile(Program(statements)).AnalyzeAsync();

        Assert.Equal([id], found.Select(diagnostic => diagnostic.Id));
    }

    [Theory]
    [InlineData("class C { public int this[int i] { get { Shared.Keep(() => i); i++; return 0; } } }")]
    [InlineData("class C(int i) { int sum = Shared.Keep(() => i) + i++; }")]
    [InlineData("class B(int first); class C : B { C(int i) : base(Shared.Keep(() => i)) { i++; } }")]
    public async Task A_write_is_seen_in_the_member(string type)
    {
        const string Keeper = "static class Shared { public static int Keep(Func<int> read) { Task.Run(read); return 0; } }";

        var found = await Compiler.Compile($"return; {Keeper} {type}").AnalyzeAsync();

        Assert.Equal(["CLO003"], found.Select(diagnostic => diagnostic.Id));
    }

    private static string Program(string statements) => $$"""
        Sample.Run(1, 1, (1, 1), [], new StringReader(""));

        static class Sample
        {
            static bool Ready => Environment.TickCount > 0;

            public static void Run(int n, int größe, (int X, int Y) point, List<int> list, StringReader reader)
            {
                {{statements}}
            }

            static void Use(int value) { }
            static void Set(out int value) => value = 2;
            static void Keep(Action action) => Task.Run(action);
        }
        """;
}
