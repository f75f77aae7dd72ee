using ClosureCapture.Analyzers.Graph;
using ClosureCapture.Analyzers.Rules;
using static ClosureCapture.Analyzers.Tests.Editor.ExtremeCode;

namespace ClosureCapture.Analyzers.Tests.Editor;

/// <summary>Past a limit the analysis neither warns nor stays silent.</summary>
public class LimitTests
{
    private static readonly string ManyPaths =
        Repeat(40, n => $"Func<int>? h{n} = null; if (count > {n}) h{n} = f;") + Repeat(40, n => $"h{n}?.Invoke();");

    [Fact]
    public Task Too_many_paths_end_in_a_suggestion() => Expect([RuleIds.TooComplex], $"Func<int> f = () => i; {ManyPaths}");

    [Fact]
    public Task Too_many_paths_in_a_callee_end_in_a_suggestion() => Expect(
        [RuleIds.TooComplex],
        "Pass(() => i, count);",
        $"void Pass(Func<int> f, int count) => Branch(f, count); void Branch(Func<int> f, int count) {{ {ManyPaths} }}");

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public Task One_implementation_that_is_given_up_leaves_the_call_in_doubt(int branching) => Expect(
        [RuleIds.TooComplex],
        "Taker().Take(() => i, count);",
        "static ITaker Taker() => null!; interface ITaker { void Take(Func<int> f, int count); }" + Repeat(2, n =>
            $"class Taker{n} : ITaker {{ public void Take(Func<int> f, int count) {{ {(n == branching ? ManyPaths : "Task.Run(f);")} }} }}"));

    [Fact]
    public Task A_callee_that_is_given_up_may_have_emptied_the_list() => Expect(
        [RuleIds.TooComplex],
        "kept.Add(() => i); Drain(count);",
        $"void Drain(int count) {{ var f = kept[0]; {ManyPaths} kept.Clear(); }}");

    [Fact]
    public Task A_warning_from_before_the_limit_stands() =>
        Expect([RuleIds.ChangedInLoop, RuleIds.TooComplex], $"kept.Add(() => i); Func<int> f = () => i; {ManyPaths}");

    [Theory]
    [InlineData(5, "jobs.Clear();")]
    [InlineData(5, "", RuleIds.ChangedInLoop)]
    [InlineData(6, "jobs.Clear();", RuleIds.TooComplex)]
    [InlineData(6, "", RuleIds.TooComplex)]
    public Task A_collection_is_followed_through_calls_up_to_a_depth(int depth, string last, params string[] ids) => Expect(
        ids,
        "kept.Add(() => i); Pass0(kept);",
        Repeat(depth, n => $"static void Pass{n}(List<Func<int>> jobs) => Pass{n + 1}(jobs);")
            + $"static void Pass{depth}(List<Func<int>> jobs) {{ {last} }}");

    [Theory]
    [InlineData(32, -32)]
    [InlineData(33, null)]
    [InlineData(100_000, null)]
    public void An_argument_is_followed_through_a_number_of_operations(int count, int? value) => Assert.Equal(
        value,
        Enumerable.Range(0, count).Aggregate((Argument?)Argument.Of(Port.Parameter(0)), (argument, _) => argument?.Then(passed => passed - 1))?.Evaluate(0));

    [Fact]
    public Task Recursion_adds_no_depth() => Expect(
        [RuleIds.ChangedInLoop],
        "kept.Add(() => i); Visit(count);",
        "void Visit(int left) { if (left > 0) Visit(left - 1); }");

    [Theory]
    [InlineData("Pass0([Task.Run(() => i)]);")]
    [InlineData("Task[] work = [Task.Run(() => i)]; Task.Run(() => Pass0(work)).Wait();")]
    public Task A_task_that_goes_too_deep_may_have_been_waited_for(string loopBody) => Expect(
        [RuleIds.TooComplex],
        loopBody,
        Repeat(10, n => $"static void Pass{n}(Task[] work) => Pass{n + 1}(work);") + "static void Pass10(Task[] work) => Task.WaitAll(work);");

    [Theory]
    [InlineData("foreach (var _ in Iterate(kept)) { }")]
    [InlineData("PassUnlessFull(kept);")]
    public Task Giving_up_is_not_lost_on_the_way_back_to_the_caller(string call) => Expect(
        [RuleIds.TooComplex],
        $"kept.Add(() => i); {call}",
        Repeat(10, n => $"static void Pass{n}(List<Func<int>> jobs) => Pass{n + 1}(jobs);") + """
            static void Pass10(List<Func<int>> jobs) => jobs.Clear();
            static IEnumerable<int> Iterate(List<Func<int>> jobs) { Pass0(jobs); yield return 0; }
            static void PassUnlessFull(List<Func<int>> jobs) { if (jobs.Count < 100) Pass0(jobs); }
            """);

    [Theory]
    [InlineData(90, RuleIds.ChangedInLoop)]
    [InlineData(600, RuleIds.TooComplex)]
    public Task A_collection_is_followed_into_a_number_of_implementations(int count, string id) => Expect(
        [id],
        "kept.Add(() => i); Pass(null!, kept);",
        "static void Pass(IVisitor visitor, List<Func<int>> jobs) => visitor.Visit(jobs); interface IVisitor { void Visit(List<Func<int>> jobs); }"
            + Repeat(count, n => $"class Visitor{n} : IVisitor {{ public void Visit(List<Func<int>> jobs) {{ }} }}"));

    [Fact]
    public Task Conditions_that_do_not_bear_on_the_closure_are_merged() => Expect(
        [RuleIds.ChangedInLoop],
        "kept.Add(() => i);" + Repeat(160, n => $"var no{n} = false; if (count > {n}) no{n} = true;") + Repeat(160, n => $"if (no{n}) Console.Write({n});"));

    [Fact]
    public Task A_condition_that_bears_on_the_closure_outlasts_the_merging() => Expect(
        [],
        "var big = count > 5; var work = Task.CompletedTask; if (big) work = Task.Run(() => i);"
            + Repeat(160, n => $"var no{n} = false; if (count == {n}) no{n} = true;") + Repeat(160, n => $"if (no{n}) Console.Write({n});") + "if (big) work.Wait();");

    [Theory]
    [InlineData("var table = new Dictionary<int, Job>();", "kept.Add(table[1500].Run);", RuleIds.ChangedInLoop)]
    [InlineData("", "foreach (var job in shared.Values) job.Run();")]
    public Task The_entries_of_a_large_table_are_merged(string declaration, string use, params string[] ids) => Expect(
        ids,
        $"Func<int> f = () => i; {declaration}" + Repeat(2000, n => $"{(declaration == "" ? "shared" : "table")}[{n}] = new Job(f);") + use,
        "partial class Program { static Dictionary<int, Job> shared = []; } record Job(Func<int> Run);");

    [Fact]
    public Task Callees_that_link_objects_in_too_many_ways_end_in_a_suggestion() => Expect(
        [RuleIds.TooComplex],
        "var node = new Node(); node.Handlers.Add(() => i); node.Link0(node);",
        $$"""
        class Node
        {
            public List<Func<int>> Handlers = [];
            List<Node> children = [];
            {{Repeat(4, n => $"Node? next{n};")}}
            {{Repeat(4, n => $$"""
                public void Link{{n}}(Node root)
                {
                    foreach (var child in children)
                    {
                        child.next{{n}} = this;
                        next{{n}} = root;
                        child.Link{{n}}(root);
                        root.Link{{(n + 1) % 4}}(child);
                    }
                }
                """)}}
        }
        """);

    [Theory]
    [InlineData(60, RuleIds.ChangedInLoop)]
    [InlineData(70, RuleIds.TooComplex)]
    public Task Closures_are_followed_out_of_others_up_to_a_depth(int depth, string id) => Expect(
        [id],
        $"Make0(); {Repeat(depth, n => $"void Make{n}() => Make{n + 1}();")} void Make{depth}() => kept.Add(() => i);");
}
