namespace ClosureCapture.CodeFixes.Tests;

/// <summary>Findings on fields and properties, and on members and elements that wrap themselves.</summary>
public class MemberTests
{
    [Theory]
    [InlineData("int _x;", "for (_x = 0; _x < 2; _x++) later.Add([|() => Show(_x)|]);", "0 1")]
    [InlineData("int _x;", "for (_x = 0; _x < 2; _x++) later.Add([|() => Show(this._x + _x)|]);", "0 2")]
    [InlineData("static int _x;", "for (_x = 0; _x < 2; _x++) later.Add([|() => Show(Page._x)|]);", "0 1")]
    [InlineData("int _x { get; set; }", "for (_x = 0; _x < 2; _x++) later.Add([|() => Show((this._x, 0).Item1)|]);", "0 1")]
    [InlineData("string? _x = \"a\";", "if (_x == null) return; later.Add([|() => Show(_x.Length)|]); _x = null;", "1")]
    [InlineData("int _x; List<Action> All { get; } = [];", "All.Insert(1 - 1, [|() => Show(_x)|]); _x = 1; later.AddRange(All);", "0")]
    [InlineData("int _x; void Step() => _x++;", "while (_x < 2) { later.Add([|() => Show(_x)|]); Step(); }", "0 1")]
    [InlineData("int _x; void Load(int n) => _x = n;", "foreach (var n in new[] { 4, 5 }) { Load(n); later.Add([|() => Show(_x)|]); }", "4 5")]
    public async Task A_field_or_auto_property_is_copied(string members, string statements, string prints) =>
        await Outcomes.AssertAsync(await Marked.OpenAsync(Program(members, statements), "_x"), "copy", prints);

    [Theory]
    [InlineData("int y; int _x { get => ++y; set => y = value; }", "Show(_x)")]
    [InlineData("public virtual int _x { get; set; }", "Show(_x)")]
    [InlineData("[ThreadStatic] static int _x;", "Show(_x)")]
    [InlineData("int _x;", "Show(_x++)")]
    [InlineData("int _x;", "Show(this._x = 1)")]
    [InlineData("int _x;", "Show(_x + new Page()._x)")]
    [InlineData("int _x; int Twice() => _x * 2;", "Show(_x + Twice())")]
    [InlineData("int _x; int Twice => Once + Once; int Once => _x;", "Show(_x + Twice)")]
    [InlineData("int _x; void Reset() => _x = 0;", "{ Reset(); Show(_x); }")]
    [InlineData("int _x;", "Console.WriteLine(\"{0}\", _x, this)")]
    [InlineData("protected int _x; protected virtual void Changed() { }", "{ Changed(); Show(_x); }")]
    public async Task It_is_not_if_the_read_has_an_effect_or_the_closure_reaches_it_otherwise(string members, string body) =>
        Assert.Equal("none", await Marked.OfferedAsync(Program(members, $"for (_x = 0; _x < 2; _x++) later.Add([|() => {body}|]);"), "_x"));

    [Theory]
    [InlineData("foreach (var n in new[] { 4, 5 }) { later.Add([|() => Show(_x)|]); _x = n; }")]
    [InlineData("foreach (var n in new[] { 4, 5 }) { later.Add([|() => Show(_x)|]); Load(n); }")]
    [InlineData("foreach (var n in new[] { 4, 5 }) later.Insert(Load(n), [|() => Show(_x)|]);")]
    public async Task Nor_if_the_value_comes_after_the_place_for_a_copy(string statements) =>
        Assert.Equal("none", await Marked.OfferedAsync(Program("int _x; int Load(int n) { _x = n; return 0; }", statements), "_x"));

    [Theory]
    [InlineData("options.Format = [|s => options.Format(s.Trim())|]; Show(options.Format(\" a \"));", "options", "var previousFormat = options.Format;", "<a>")]
    [InlineData("options.Format = [|s => options.Format(s.Trim())|]; Show(options.Format(\" a \"));", "Format", "var previousFormat = options.Format;", "<a>")]
    [InlineData("rules[key] = [|s => rules[key](s.Trim())|]; Show(rules[key](\" a \"));", "rules", "var previousRule = rules[key];", "<a>")]
    [InlineData("Format = [|s => Format(s.Trim())|]; Show(Format(\" a \"));", "Format", "var previousFormat = Format;", "<a>")]
    [InlineData("this.Format = [|s => this.Format(s.Trim())|]; Show(Format(\" a \"));", "Format", "var previousFormat = this.Format;", "<a>")]
    [InlineData("Cells = new Lazy<string>([|() => Cells.Value + 1|]); Show(Cells.Value);", "Cells", "var previousCells = Cells;", "c1")]
    public async Task A_target_that_wraps_itself_is_copied_whole(string statements, string name, string copy, string prints)
    {
        var (document, diagnostic) = await OpenWrapAsync(statements, name);

        await Outcomes.AssertAsync((document, diagnostic), "copy", prints);
        Assert.Contains(
            copy, await (await document.ApplyAsync((await document.OfferedAsync(diagnostic))[0])).SourceAsync(), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("rules[key] = [|s => rules.ContainsKey(key) ? rules[key](s) : s|];", "rules")]
    [InlineData("rules[key] = [|key => rules[key](key)|];", "rules")]
    [InlineData("rules[key.Trim()] = [|s => rules[key.Trim()](s)|];", "rules")]
    [InlineData("options.Format = [|s => { var result = options.Format(s); options.Format = Format; return result; }|];", "options")]
    [InlineData("Func<string, string> next = [|s => options.Format(s)|]; options.Format = next;", "options")]
    [InlineData("options.Format += [|s => options.Format(s)|];", "options")]
    public async Task Its_root_alone_is_never_copied(string statements, string name) =>
        await Outcomes.AssertAsync(await OpenWrapAsync(statements, name), "none", "");

    private static Task<(Document, Diagnostic)> OpenWrapAsync(string statements, string name) =>
        Marked.OpenAsync(
            Program(
                "Func<string, string> Format { get; set; } = s => $\"<{s}>\"; Lazy<string> Cells = new(() => \"c\");",
                "var (options, key) = (new Page(), \"k\"); var rules = new Dictionary<string, Func<string, string>> { [key] = Format };\n" + statements),
            name,
            rule: "CLO004");

    private static string Program(string members, string statements) =>
        $$"""
        class Page
        {
            {{members}}
            static void Show(object value) => Console.WriteLine(value);
            static void Main() { var later = new List<Action>(); new Page().Fill(later); later.ForEach(run => run()); }
            void Fill(List<Action> later)
            {
                {{statements}}
            }
        }
        """;
}
