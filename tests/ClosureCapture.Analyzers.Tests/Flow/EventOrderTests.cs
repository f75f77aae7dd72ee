using ClosureCapture.TestSupport;

namespace ClosureCapture.Analyzers.Tests.Flow;

/// <summary>Closures that no event can harm, and beside them the bugs that look most like them.</summary>
public class EventOrderTests
{
    [Theory]
    [InlineData("_ = items.Where(x => x > n).ToList(); n++;")]
    [InlineData("_ = items.Any(x => items.Any(y => x + y > n)); n++;")]
    [InlineData("async Task Work() { await Task.Run(() => n).ConfigureAwait(false); n++; }")]
    [InlineData("if (ready) kept.Add(() => n); else n++;")]
    [InlineData("if (ready) { kept.Add(() => n); return; } n++;")]
    [InlineData("var id = 0; id = Subscribe(() => id);")]
    [InlineData("Action<int> again = _ => { }; again = x => again(x); again(n);")]
    [InlineData("using var done = new ManualResetEventSlim(); Begin(() => done.Set()); try { done.Wait(); } finally { n++; }")]
    [InlineData("var count = new CountdownEvent(2); Begin(() => { if (count.Signal()) count.Dispose(); }); if (count.Signal()) count.Dispose();")]
    [InlineData("""using (var reader = new StringReader("")) { callback = () => reader.Read(); while (ready) Serve(); }""")]
    public async Task Nothing_is_reported_for(string statements) => Assert.Empty(await Compiler.Compile(Program(statements)).AnalyzeAsync());

    [Theory]
    [InlineData("CLO003", "items.ForEach(x => kept.Add(() => n)); n++;")]
    [InlineData("CLO003", "async Task Work() { var task = Task.Run(() => n); n++; await task; }")]
    [InlineData("CLO003", "if (ready) kept.Add(() => n); n++;")]
    [InlineData("CLO003", "try { if (ready) { kept.Add(() => n); return; } } finally { n++; }")]
    [InlineData("CLO003", "if (ready) { kept.Add(() => n); if (n > 0) goto on; return; } on: n++;")]
    [InlineData("CLO003", "switch (n) { case 1: { kept.Add(() => n); if (ready) break; return; } } n++;")]
    [InlineData("CLO003", "var id = 5; id = Subscribe(() => id);")]
    [InlineData("CLO003", "Func<int> f = () => default; IEnumerable<int> q; f = (q = items.Where(x => x > f())).GetHashCode; q.ToList();")]
    [InlineData("CLO004", "Action fail = () => { }; foreach (var item in items) fail = () => throw new Exception(fail.ToString());")]
    [InlineData("CLO004", "Action<int> log = Console.Write; log = x => log(x + 1); log(n);")]
    [InlineData("CLO004", "Action<int> log = _ => { }; foreach (var item in items) log = x => log(x + item); log(n);")]
    [InlineData("CLO005", "using var done = new ManualResetEventSlim(); Begin(() => done.Set()); done.Wait(10);")]
    [InlineData("CLO005", "using var done = new ManualResetEventSlim(); Begin(() => done.Set()); if (ready) return; done.Wait();")]
    [InlineData("CLO005", "do { using var go = new SemaphoreSlim(0); Begin(() => go.Release()); if (ready) break; go.Wait(); } while (false);")]
    [InlineData("CLO005", """using (var reader = new StringReader("")) { callback = () => reader.Read(); while (ready) Serve(); } callback();""")]
    [InlineData("CLO005", """using (var reader = new StringReader("")) { kept.Add(() => reader.Read()); while (ready) Serve(); }""")]
    public async Task A_late_closure_is_reported(string id, string statements)
    {
        var found = await Compiler.Compile(Program(statements)).AnalyzeAsync();

        Assert.Equal([id], found.Select(diagnostic => diagnostic.Id));
    }

    [Fact]
    public async Task A_final_loop_does_not_excuse_a_callback_that_is_returned()
    {
        const string Source = """
            using System.Runtime.CompilerServices;

            Maker.Open().Value!();

            static class Maker
            {
                public static StrongBox<Action> Open()
                {
                    var box = new StrongBox<Action>();
                    using (var reader = new StringReader(""))
                    {
                        box.Value = () => reader.Read();
                        while (true) { if (reader.Peek() < 0) return box; }
                    }
                }
            }
            """;

        var found = await Compiler.Compile(Source).AnalyzeAsync();

        Assert.Equal(["CLO005"], found.Select(diagnostic => diagnostic.Id));
    }

    [Fact]
    public async Task A_wait_in_the_source_of_a_query_is_a_wait()
    {
        var source = Program("""
            using var done = new ManualResetEventSlim();
            Begin(() => done.Set());
            _ = from x in Enumerable.Repeat(done.Wait(5000), 1) where x select !x;
            """);

        Assert.Empty(await Compiler.Compile(source).AnalyzeAsync());
    }

    private static string Program(string statements) => $$"""
        new Sample().Run(1, true, [1, 2]);

        class Sample
        {
            public void Run(int n, bool ready, List<int> items) { {{statements}} }

            readonly List<Func<int>> kept = [];
            Action callback = () => { };

            int Subscribe(Func<int> handler) { kept.Add(handler); return kept.Count; }
            void Serve() => callback();
            static void Begin(Action work) => ThreadPool.QueueUserWorkItem(_ => work());
        }
        """;
}
