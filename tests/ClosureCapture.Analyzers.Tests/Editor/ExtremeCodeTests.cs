using ClosureCapture.Analyzers.Rules;
using static ClosureCapture.Analyzers.Tests.Editor.ExtremeCode;

namespace ClosureCapture.Analyzers.Tests.Editor;

/// <summary>A stack overflow here would end the test run, as it would end the compiler.</summary>
public class ExtremeCodeTests
{
    [Fact]
    public Task A_long_expression_is_followed() =>
        Expect([RuleIds.ChangedInLoop], $"kept.Add(() => i{Repeat(3000, _ => " + i")});");

    [Fact]
    public Task A_long_chain_of_wrappers_is_followed() =>
        Expect([RuleIds.ChangedInLoop], $"Func<int> f0 = () => i; {Repeat(500, n => $"Func<int> f{n + 1} = () => f{n}();")} kept.Add(f500);");

    [Fact]
    public Task A_ring_of_helpers_is_followed_all_the_way_round() => Expect(
        [RuleIds.ChangedInLoop],
        "Help0(() => i, count);",
        Repeat(3000, n => $"void Help{n}(Func<int> f, int left) {{ if (left == 0) return; {(n == 2999 ? "kept.Add(f);" : "")} Help{(n + 1) % 3000}(f, left - 1); }}"));

    [Fact]
    public Task Many_closures_in_one_list_share_one_search() =>
        Expect([.. Enumerable.Repeat(RuleIds.ChangedInLoop, 1000)], $"var local = new List<Func<int>>(); {Repeat(1000, _ => "local.Add(() => i);")} kept.AddRange(local);");

    [Theory]
    [InlineData("name0.Clear();")]
    [InlineData("", RuleIds.ChangedInLoop)]
    public Task An_object_is_followed_under_any_number_of_names(string last, params string[] ids) =>
        Expect(ids, $"var name0 = kept; {Repeat(100, n => $"var name{n + 1} = name{n};")} name100.Add(() => i); {last}");

    [Theory]
    [InlineData("finished.Wait();")]
    [InlineData("", RuleIds.ChangedInLoop)]
    public Task A_signal_is_followed_past_any_number_of_earlier_uses(string last, params string[] ids) => Expect(
        ids,
        $$"""
        var done = new TaskCompletionSource<int>();
        {{Repeat(100, _ => "done.GetHashCode();")}}
        var finished = done.Task;
        ThreadPool.QueueUserWorkItem(_ => done.SetResult(i));
        {{last}}
        """);

    [Theory]
    [InlineData("true")]
    [InlineData("false", RuleIds.ChangedInLoop)]
    public Task Any_number_of_flags_decide_a_branch(string value, params string[] ids) => Expect(
        ids,
        $$"""
        var work = Task.Run(() => i);
        {{Repeat(100, n => $"var flag{n} = {value};")}}
        if ({{Repeat(100, n => $"flag{n} &&")}} true) work.Wait();
        """);

    [Fact]
    public Task A_mistaken_write_is_found_behind_any_number_of_intended_ones() => Expect(
        [RuleIds.ChangedInLoop],
        $"var name = count.ToString(); kept.Add(() => name?.Length ?? 0); {Repeat(100, _ => "name = null;")} name = i.ToString();");
}
