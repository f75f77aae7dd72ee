using ClosureCapture.TestSupport;

namespace ClosureCapture.Analyzers.Tests.Flow;

/// <summary>A path cannot take a condition to be true in one place and false in another, however each place spells it.</summary>
public class ConditionTests
{
    [Theory]
    [InlineData("size > 10", "size > 10")]
    [InlineData("size > 10", "10 < size")]
    [InlineData("size > 10", "!(size <= 10)")]
    [InlineData("size is > 10", "size > 10")]
    [InlineData("size % 2 == 0", "size % 2 is 0")]
    [InlineData("big", "big == true")]
    [InlineData("big is false", "!big")]
    [InlineData("big", "size > 10")]
    [InlineData("big && fast", "fast && big")]
    [InlineData("big || fast", "fast || big")]
    [InlineData("both", "big && fast")]
    [InlineData("options.Fast", "options is { Fast: true }")]
    [InlineData("options is { Fast: false }", "!options.Fast")]
    [InlineData("options.Mode == DayOfWeek.Monday", "options.Mode is DayOfWeek.Monday")]
    [InlineData("sizes[i] > 10", "sizes[i] > 10")]
    [InlineData("name is null", "name == null")]
    [InlineData("name is { Length: > 3 }", "name.Length > 3")]
    [InlineData("name == \"a\"", "name is \"a\"")]
    [InlineData("sizes.Length > 0", "sizes.Length != 0")]
    [InlineData("string.IsNullOrEmpty(name)", "string.IsNullOrEmpty(name)")]
    [InlineData("name!.EndsWith(\".zip\")", "name.EndsWith(\".zip\")")]
    [InlineData("size is > 1 and < 9", "size is > 1 and < 9")]
    [InlineData("i % 2 == 0", "i % 2 == 0")]
    public async Task Work_is_started_and_waited_for_on_one_condition(string start, string wait) =>
        Assert.Empty(await Analyze($"if ({start}) work = Task.Run(() => i); Console.Write(name); if ({wait}) work.Wait();"));

    [Theory]
    [InlineData("size > 10", "", "size > 11")]
    [InlineData("size > 10", "", "size < 10")]
    [InlineData("size > 10", "size = Next();", "size > 10")]
    [InlineData("size > 10", "Change(ref size);", "size > 10")]
    [InlineData("big", "big = Next() > 0;", "big")]
    [InlineData("big", "ref var other = ref big; other = false;", "big")]
    [InlineData("big", "Lower(); void Lower() => big = false;", "big")]
    [InlineData("options.Fast", "options.Fast = false;", "options.Fast")]
    [InlineData("options.Fast", "options = new();", "options.Fast")]
    [InlineData("Next() > 10", "", "Next() > 10")]
    [InlineData("big || fast", "", "big")]
    public async Task The_second_test_can_differ(string start, string between, string wait) =>
        Assert.Equal(["CLO001"], await Analyze($"if ({start}) work = Task.Run(() => i); {between} if ({wait}) work.Wait();"));

    [Theory]
    [InlineData("work = Task.Run(() => i); var late = !work.Wait(10); if (late) work.Wait();")]
    [InlineData("Action? step = () => Console.Write(i); kept.Add(step); var isThere = step is not null; if (isThere) kept.Clear();")]
    [InlineData("kept.Add(() => Console.Write(i)); while (kept is { Count: > 0 }) { kept[0](); kept.RemoveAt(0); }")]
    [InlineData("kept.Add(() => Console.Write(i)); var any = kept.Count != 0; if (any == false) continue; kept.Clear();")]
    [InlineData("if (big) { kept.Add(() => Console.Write(i)); Environment.Exit(1); }")]
    [InlineData("if (big) { kept.Add(() => Console.Write(i)); _ = Fail(); }")]
    [InlineData("if (big) { kept.Add(() => Console.Write(i)); size = Fail(); }")]
    [InlineData("if (big) { kept.Add(() => Console.Write(i)); System.Runtime.ExceptionServices.ExceptionDispatchInfo.Throw(new IOException()); }")]
    public async Task No_path_leads_to_a_late_run(string statements) => Assert.Empty(await Analyze(statements));

    private static async Task<IEnumerable<string>> Analyze(string statements)
    {
        var program = Compiler.Compile($$"""
            static void Run(int[] sizes, bool fast, string? name, Options options, List<Action> kept)
            {
                for (var i = 0; i < sizes.Length; i++)
                {
                    var size = sizes[i];
                    var big = size > 10;
                    var both = big && fast;
                    var work = Task.CompletedTask;
                    {{statements}}
                }
            }

            static int Next() => Random.Shared.Next();
            static void Change(ref int value) => value++;
            [System.Diagnostics.CodeAnalysis.DoesNotReturn] static int Fail() => throw new IOException();
            class Options { public bool Fast { get; set; } public DayOfWeek Mode { get; init; } }
            """);
        Assert.Null(program.FirstError());
        return (await program.AnalyzeAsync()).Select(diagnostic => diagnostic.Id);
    }
}
