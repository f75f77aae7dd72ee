using ClosureCapture.TestSupport;

namespace ClosureCapture.Analyzers.Tests.Rewrites;

/// <summary>A rewrite that never applied, or never compiled, would flip nothing and go unnoticed.</summary>
public class RewriteTests
{
    private const string Setup = "var n = args.Length; var on = n > 0; var all = new List<int>();\n";

    public static TheoryData<string, string, string> Examples => new()
    {
        { "equals-constant", "if (!on) n++;", "if (on == false) n++;" },
        { "is-constant", "while (on) n++;", "while (on is true) n++;" },
        { "property-pattern", "on = !args.IsReadOnly;", "on = args is { IsReadOnly: false };" },
        { "not", "on = args is { IsReadOnly: false };", "on = !args.IsReadOnly;" },
        { "not", "on = on == false;", "on = !on;" },
        { "test-in-local", "do if (n > 1) n--; while (on);", "do { var outcome = n > 1; if (outcome) n--; } while (on);" },
        { "invert-if", "if (on) n++; else n--;", "if (!on) { n--; } else { n++; }" },
        { "wrapping-if", "if (on) return; n++;", "if (!on) { n++; }" },
        { "early-exit", "while (on) if (n > 1) n--;", "while (on) { if (!(n > 1)) continue; n--; }" },
        { "throw-in-method", "if (on) throw new IOException();", "if (on) Failure.Raise(new IOException());" },
        { "spelled-out-assignment", "n -= n + 1;", "n = n - (n + 1);" },
        { "compound-assignment", "n = n + 2;", "n += 2;" },
        { "max-to-if", "n = Math.Max(n, all.Count);", "if (all.Count > n) n = all.Count;" },
        { "if-to-max", "if (n > all.Count) n = all.Count;", "n = Math.Min(n, all.Count);" },
        { "removal-in-method", "all.Remove(1);", "Extracted(all); partial class Program { static void Extracted(List<int>? all) { all.Remove(1); } }" },
        { "removal-in-local-function", "n -= 1;", "void Extracted() { n -= 1; } Extracted();" },
        { "introduce-local", "all.ForEach(x => n++);", "Action<int> introduced = x => n++; all.ForEach(introduced);" },
        { "inline-local", "var sum = all.Sum(); all.Add(sum);", "all.Add(all.Sum());" },
        { "extract-method", "n++;", "Extracted(ref n); partial class Program { static void Extracted(ref int n) { n++; } }" },
        { "for-to-while", "for (var i = 0; on; i++) continue;", "{ var i = 0; while (on) { goto advance; advance: ; i++; } }" },
        { "local-function", "all.ForEach(x => n++);", "void Converted(int x) => n++; all.ForEach(Converted);" },
        { "plain-names", "all.Add(n);", "local2.Add(local0);" },
        { "misleading-names", "all.Add(n);", "stopWhenDone2.Add(stopWhenDone0);" },
    };

    [Fact]
    public void Every_rewrite_has_an_example() => Assert.Equal(Rewrite.All.Select(rewrite => rewrite.Name), Examples.Select(row => (string)row[0]).Distinct());

    [Theory]
    [MemberData(nameof(Examples))]
    public void A_rewrite_gives(string rewrite, string before, string after) =>
        Assert.Contains(after, Apply(rewrite, before).Single(), StringComparison.Ordinal);

    [Theory]
    [InlineData("extract-method", "all.ForEach(x => n++);")]
    [InlineData("introduce-local", "on = on && all.Remove(1);")]
    [InlineData("inline-local", "var copy = n; Action show = () => all.Add(copy);")]
    [InlineData("early-exit", "while (on) { if (n > 1) n--; on = false; }")]
    [InlineData("equals-constant", "_ = all.AsQueryable().Where(x => !on);")]
    public void A_rewrite_that_would_change_the_meaning_is_not_made(string rewrite, string code) => Assert.Empty(Apply(rewrite, code));

    private static IEnumerable<string> Apply(string name, string code)
    {
        var program = Compiler.Compile(Setup + code);
        Assert.Null(program.FirstError());
        return Rewrite.All.Single(rewrite => rewrite.Name == name).VariantsOf(program.GetSemanticModel(program.SyntaxTrees[0]))
            .Where(variant => variant.Compile() is not null)
            .Select(variant => string.Join(' ', variant.Source.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries)));
    }
}
