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

    [Fact]
    public Task A_callee_that_is_given_up_may_have_emptied_the_list() => Expect(
        [RuleIds.TooComplex],
        "kept.Add(() => i); Drain(count);",
        $"void Drain(int count) {{ var f = kept[0]; {ManyPaths} kept.Clear(); }}");

    [Fact]
    public Task A_warning_from_before_the_limit_stands() =>
        Expect([RuleIds.ChangedInLoop, RuleIds.TooComplex], $"kept.Add(() => i); Func<int> f = () => i; {ManyPaths}");

    [Theory]
    [InlineData(60, RuleIds.ChangedInLoop)]
    [InlineData(70, RuleIds.TooComplex)]
    public Task Closures_are_followed_out_of_others_up_to_a_depth(int depth, string id) => Expect(
        [id],
        $"Make0(); {Repeat(depth, n => $"void Make{n}() => Make{n + 1}();")} void Make{depth}() => kept.Add(() => i);");
}
