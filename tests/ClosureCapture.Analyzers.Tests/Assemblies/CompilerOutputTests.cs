using ClosureCapture.TestSupport;
using Microsoft.CodeAnalysis;

namespace ClosureCapture.Analyzers.Tests.Assemblies;

/// <summary>Each thing that a compiler turns into something else in IL gets the verdict of its source. No name here gives a method away.</summary>
public class CompilerOutputTests
{
    private const string Late = "CLO001";
    private const string InDoubt = "CLO002";
    private const string InTime = "";

    [Theory]
    [InlineData(Late, "static void A(Action f) => kept.Add(() => f());")]
    [InlineData(InTime, "static void A(Action f) { for (var n = 0; n < 2; n++) B(() => f()); } static void B(Action g) => g();")]
    [InlineData(Late, "static void A(Action f) { void Put() => kept.Add(f); Put(); }")]
    [InlineData(Late, "static void A(Action f) => B(f, static (list, g) => list.Add(g)); static void B(Action f, Action<List<Action>, Action> how) => how(kept, f);")]
    [InlineData(InTime, "static void A(Action f) => B(f, static g => g()); static void B(Action f, Action<Action> how) => how(f);")]
    [InlineData(Late, "static void A(Action f) => B(f, kept.Add); static void B(Action f, Action<Action> how) => how(f);")]
    [InlineData(Late, "static async void A(Action f) { await Task.Yield(); f(); }")]
    [InlineData(InTime, "static async void A(Action f) { f(); await Task.Yield(); }")]
    [InlineData(InTime, "static void A(Action f) => B(f).Wait(); static async Task B(Action f) { try { await Task.Run(f); } finally { await Task.Yield(); } }")]
    [InlineData(Late, "static void A(Action f) => _ = B(f); static async ValueTask B(Action f) { using var s = new MemoryStream(); await Task.Delay(1).ConfigureAwait(false); f(); }")]
    [InlineData(InTime, "static void A(Action f) => _ = B(f).ToList(); static IEnumerable<int> B(Action f) { yield return 0; f(); }")]
    [InlineData(Late, "static void A(Action f) => any = B(f); static IEnumerable<int> B(Action f) { using var s = new MemoryStream(); yield return 0; yield return 1; f(); }")]
    [InlineData(Late, "static void A(Action f) => any = B(f); static async IAsyncEnumerable<int> B(Action f) { yield return 0; await Task.Yield(); f(); }")]
    [InlineData(Late, "static event Action? E; static void A(Action f) => E += f;")]
    [InlineData(InTime, "static event Action? E; static void A(Action f) { E += f; try { E?.Invoke(); } finally { E -= f; } }")]
    [InlineData(Late, "static Action? all; static void A(Action f) => all += f;")]
    [InlineData(InTime, "static Action? next; static void A(Action f) { next = f; B(); } static void B() { var g = next; next = null; g!(); }")]
    [InlineData(Late, "static void A(Action f) => Box<Action>.Put(f); static class Box<T> { static List<T> items = []; public static void Put(T item) => items.Add(item); }")]
    [InlineData(Late, "static void A(Action f) => any = new Pair(1, f); record struct Pair(int N, Action F);")]
    [InlineData(InTime, "static void A(Action f) { var pair = new Pair(1, f); pair.F(); } record struct Pair(int N, Action F);")]
    [InlineData(Late, "static void A(params Action[] all) => kept.AddRange(all);")]
    [InlineData(Late, "static void A(Action f) => B(f, f); static void B(params ReadOnlySpan<Action> all) { foreach (var f in all) kept.Add(f); }")]
    [InlineData(InTime, "static void A(Action f) => B(f, f); static void B(params Action[] all) { foreach (var f in all) f(); }")]
    [InlineData(Late, "static void A(Action f) { try { f(); } catch (IOException e) when (e.HResult > 0) { kept.Add(f); } }")]
    [InlineData(Late, "static void A(Action f) { lock (kept) kept.Add(f ?? throw new ArgumentNullException()); }")]
    [InlineData(Late, "static void A(Action f) { if ((object)f is IDisposable) return; kept.Add(f); }")]
    [InlineData(Late, "static void A(Action f) => Interlocked.Exchange(ref any, f);")]
    [InlineData(InTime, "static void A(Action f) => B(f, true); static void B(Action f, bool now) { if (now) f(); else kept.Add(f); }")]
    [InlineData(Late, "static void A(Action f) => B(f, false); static void B(Action f, bool now) { if (now) f(); else kept.Add(f); }")]
    [InlineData(InTime, "static void A(Action f) { var work = Enumerable.Range(0, 2).Select(_ => { f(); return new object(); }); foreach (var done in work) any = done; }")]
    [InlineData(InTime, "static void A(Action f) { Thread[] all = [new(() => f())]; foreach (var t in all) t.Start(); for (var n = 0; n < all.Length; n++) all[n].Join(); }")]
    [InlineData(Late, "static void A(Action f) => ((I)any!).B(f); interface I { void B(Action f); } class K : I { public void B(Action f) => kept.Add(f); } class N : I { public void B(Action f) { } }")]
    [InlineData(InDoubt, "static void A(Action f) => ((I)any!).B(f); interface I { void B(Action f); } class K : I { public void B(Action f) => kept.Add(f); } class R : I { public void B(Action f) => f(); }")]
    [InlineData(InTime, "static void A(Action f) => C(new R(), f); static void C(I i, Action f) => i.B(f); interface I { void B(Action f); } class K : I { public void B(Action f) => kept.Add(f); } class R : I { public void B(Action f) => f(); }")]
    [InlineData(InDoubt, "static void A(Action f) => ((I)any!).B(f); interface I { void B(Action f); }")]
    [InlineData(InDoubt, "static void A(Action f) => B(f).Wait(); static async Task B(Action f) { var work = Task.Run(f); if (any is null) await work; }")]
    [InlineData(Late, "static void A(Action f) => B(f).Wait(); static async Task B(Action f) { await Task.Yield(); if (any is null) _ = Task.Run(f); }")]
    [InlineData(Late, "static void A(System.Linq.Expressions.Expression<Action> f) => kept.Add(f.Compile());")]
    [InlineData(InDoubt, "static void A(System.Linq.Expressions.Expression<Action> f) { if (f.Body is System.Linq.Expressions.UnaryExpression) kept.Add(f.Compile()); }")]
    [InlineData(Late, "static void A(Action f) => any = (f.Target, f.Method);")]
    [InlineData(Late, "static void A(Action f) => B(box => box.Run = f); static void B(Action<Box> fill) { var box = new Box(); fill(box); any = box; } class Box { public Action? Run; }")]
    [InlineData(InTime, "static void A(Action f) => B(box => box.Run = f); static void B(Action<Box> fill) { var box = new Box(); fill(box); box.Run!(); } class Box { public Action? Run; }")]
    public async Task The_verdict_is_the_same_in_every_form(string expected, string members)
    {
        var library = $"public static class Stage {{ static List<Action> kept = []; static object? any; {members.Replace("static void A(", "public static void A(").Replace("static async void A(", "public static async void A(")} }}";
        const string Program = "for (var i = 0; i < 2; i++) Stage.A(() => Console.Write(i));";

        Assert.Equal(expected, await Compiler.Compile(Program + library).IdsAsync());
        foreach (var form in Libraries.ReadableForms)
        {
            Assert.Equal((form, expected), (form, await Compiler.Compile(Program, library, form).IdsAsync()));
        }
    }

    [Fact]
    public async Task A_message_shows_the_evidence()
    {
        const string Library = "public class Scheduler { List<Action> jobs = []; public void Every(Action job) => jobs.Add(job); }";
        const string Program = "static void Plan(Scheduler scheduler) { for (var i = 0; i < 2; i++) scheduler.Every(() => Console.Write(i)); }";

        var found = await Compiler.Compile(Program, Library, LibraryForm.ReleaseFile).AnalyzeAsync();

        Assert.Contains("('Scheduler.Every' stores it in 'jobs')", Assert.Single(found).GetMessage(null), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(Late, "[Notes.KeepsClosure]")]
    [InlineData(InDoubt, "")]
    public async Task An_attribute_speaks_for_a_body_that_is_out_of_reach(string expected, string attribute)
    {
        var library = $"public static class Stage {{ public static void A({attribute} Action f) {{ }} }} namespace Notes {{ class KeepsClosureAttribute : Attribute; }}";

        Assert.Equal(expected, await Vendor.Loop("Stage.A(() => Console.Write(i));", MetadataReference.CreateFromImage(Compiler.Emit(Vendor.Library(library)))).IdsAsync());
    }
}
