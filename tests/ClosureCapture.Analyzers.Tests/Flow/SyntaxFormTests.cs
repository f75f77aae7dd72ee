using ClosureCapture.TestSupport;
using Microsoft.CodeAnalysis;

namespace ClosureCapture.Analyzers.Tests.Flow;

/// <summary>Newer ways to hand a closure over are followed like their older spellings, wherever the types are declared.</summary>
public class SyntaxFormTests
{
    private const string Types = """
        using System.Threading.Channels;
        public record Check(string Name, Action Run);
        public record struct Pair(int Id, Action Run);
        public class Group(List<Action> table) { public void Map(Action step) => table.Add(step); public Group Nested() => new(table); }
        public readonly struct Writer { readonly List<Action> into; public Writer(List<Action> into) => this.into = into; public void Put(Action step) => into.Add(step); }
        public class Copy { readonly List<Action> own; public Copy(List<Action> from) => own = new(from); public void Put(Action step) => own.Add(step); }
        public class Open { public List<Action> Into { get; set; } = []; public void Point(List<Action> at) => Into = at; public void Put(Action step) => Into.Add(step); }
        public class Router { internal List<Action> Routes = []; public Section Under() => new(this); }
        public class Section(Router router) { public void Map(Action step) => router.Routes.Add(step); }
        public class Edit { public Action Undo { get => field ?? (() => { }); set => field = value; } public List<Action> Steps => field ??= []; }
        public class Chain { List<Action> steps = []; public void operator +=(Action step) => steps.Add(step); public void operator -=(Action step) => steps.Remove(step); }
        public class Fixed(Action[] steps) { Action[] All => steps; public static Fixed operator +(Fixed left, Action step) => new([.. left.All, step]); }
        public class Command(Action run) { public void Go() => run(); public static implicit operator Command(Action run) => new(run); }
        public class Builder { List<Action> rules = []; public Builder When(Action rule) { rules.Add(rule); return this; } public Command Build() => new(() => rules.ForEach(rule => rule())); }
        public class Source { List<Action> all = []; public event Action Fired { add => all.Add(value); remove => all.Remove(value); } public void Fire() => all.ForEach(one => one()); }
        public interface IQueue { ValueTask QueueBackgroundWorkItemAsync(Func<ValueTask> work); }
        public class Queue : IQueue { Channel<Func<ValueTask>> items = Channel.CreateBounded<Func<ValueTask>>(9); public async ValueTask QueueBackgroundWorkItemAsync(Func<ValueTask> work) => await items.Writer.WriteAsync(work); }
        public static class Extras
        {
            extension(List<Action> list)
            {
                public Action Last { set => list.Add(value); }
                public void Drop(Action step) => list.Remove(step);
                public async Task Later(Action step) { await Task.Yield(); list.Add(step); }
                public static List<Action> Of(Action step) => [step];
            }

            extension<T>(ICollection<T> items) { public void Put(T item) => items.Add(item); }
            extension(Action step) { public void Twice() { step(); step(); } public void Into(List<Action> list) => list.Add(step); }
            public static Group Under(this List<Action> table) => new(table);
            public static void Feed(Action step, Action<Action> sink) => sink(step);
        }
        """;

    [Theory]
    [InlineData("kept.Last = f;")]
    [InlineData("kept.Put(f);")]
    [InlineData("f.Into(kept);")]
    [InlineData("await kept.Later(f);")]
    [InlineData("all.Add(List<Action>.Of(f));")]
    [InlineData("all.Add(new Check(\"\", f) with { Name = \"a\" });")]
    [InlineData("all.Add(new Check(\"\", () => { }) with { Run = f });")]
    [InlineData("var pair = new Pair(0, f); all.Add(pair with { Id = 1 });")]
    [InlineData("new Group(kept).Map(f);")]
    [InlineData("var group = new Group(kept).Nested(); group.Map(f);")]
    [InlineData("kept.Under().Map(f);")]
    [InlineData("new Writer(kept).Put(f);")]
    [InlineData("var open = new Open { Into = kept }; open.Put(f);")]
    [InlineData("var open = new Open(); open.Point(kept); open.Put(f);")]
    [InlineData("router.Under().Map(f);")]
    [InlineData("var edit = new Edit { Undo = f }; kept.Add(edit.Undo);")]
    [InlineData("var edit = new Edit(); all.Add(edit); edit.Steps.Add(f);")]
    [InlineData("chain += f;")]
    [InlineData("var made = new Fixed([]); made += f; all.Add(made);")]
    [InlineData("Command command = f; all.Add(command);")]
    [InlineData("all.Add(new Builder().When(f).Build());")]
    [InlineData("source.Fired += f;")]
    [InlineData("await queue.QueueBackgroundWorkItemAsync(() => { f(); return default; });")]
    [InlineData("ref var slot = ref slots[i]; slot = f;")]
    [InlineData("ref var list = ref kept; list.Add(f);")]
    [InlineData("ref var slot = ref System.Runtime.InteropServices.CollectionsMarshal.GetValueRefOrAddDefault(table, i, out _); slot = f;")]
    [InlineData("Action<Action> keep = kept.Add; keep(f);")]
    [InlineData("add(f);")]
    [InlineData("Extras.Feed(f, kept.Add);")]
    [InlineData("new List<Action> { f }.ForEach(kept.Add);")]
    [InlineData("Array.ForEach([f], kept.Add);")]
    public async Task The_closure_is_kept_by(string statements) => await Expect(["CLO001"], statements);

    [Theory]
    [InlineData("f.Twice();")]
    [InlineData("kept.Add(f); kept.Drop(f);")]
    [InlineData("all.Add(new Check(\"\", f) with { Run = () => { } });")]
    [InlineData("var check = new Check(\"\", () => { }); all.Add(check); (check with { Run = f }).Run();")]
    [InlineData("new Copy(kept).Put(f);")]
    [InlineData("new Group([]).Map(f);")]
    [InlineData("new Group(kept).Map(f); kept.ForEach(step => step()); kept.Clear();")]
    [InlineData("chain += f; chain -= f;")]
    [InlineData("new Builder().When(f).Build().Go();")]
    [InlineData("source.Fired += f; source.Fire(); source.Fired -= f;")]
    [InlineData("ref var slot = ref slots[0]; slot = f; slot(); slot = () => { };")]
    [InlineData("Action<Action> keep = kept.Add; keep(f); kept.Clear();")]
    [InlineData("add(f); kept.Clear();")]
    [InlineData("Extras.Feed(f, step => step());")]
    public async Task The_closure_is_done_with_after(string statements) => await Expect([], statements);

    private static async Task Expect(string[] ids, string statements)
    {
        var program = $$"""
            static async Task Run(List<Action> kept, List<object> all, Action[] slots, Dictionary<int, Action> table, Router router, Chain chain, Source source, IQueue queue)
            {
                Action<Action> add = kept.Add;
                for (var i = 0; i < 2; i++) { Action f = () => Console.Write(i); {{statements}} }
            }
            """;
        Compilation[] forms = [Compiler.Compile([Compiler.Parse(program), Compiler.Parse(Types, "Types.cs")]), Compiler.Compile(program, Types, LibraryForm.ReleaseFile)];

        Assert.Null(forms[0].FirstError());
        foreach (var form in forms)
        {
            Assert.Equal($"{form.SyntaxTrees.Count()} files: {string.Join(' ', ids)}", $"{form.SyntaxTrees.Count()} files: {string.Join(' ', (await form.AnalyzeAsync()).Select(found => found.Id))}");
        }
    }
}
