namespace ClosureCapture.CodeFixes.Tests;

/// <summary>Applies every fix that is offered on a case, and compiles, analyzes and runs the result.</summary>
public class ExecutedCaseTests
{
    public static TheoryData<string> Bugs =>
        [.. CaseFolder.Default.All.Where(file => file.Fixed is not null && file.Header("known-miss") is null).Select(file => file.Name)];

    public static TheoryData<string> Suggested =>
        [.. CaseFolder.Default.All.Where(file => file.Header("may-suggest") is not null).Select(file => file.Name)];

    public static TheoryData<string> Traps => [.. Projects.FixCases.Names];

    [Theory]
    [MemberData(nameof(Bugs))]
    public async Task Every_bug_is_offered_a_fix_and_every_fix_mends_it(string name)
    {
        foreach (var file in BothForms(CaseFolder.Default.Load(name)))
        {
            Assert.NotEmpty(await CheckOfferedFixesAsync(file));
        }
    }

    [Theory]
    [MemberData(nameof(Suggested))]
    public async Task No_fix_changes_what_a_right_program_prints(string name)
    {
        var file = CaseFolder.Default.Load(name);
        var result = await Projects.Open(file).FixAllAsync(key: null);

        Assert.Equal(file.Prints, await Execution.RunAsync(await result.Project.CompileAsync()));
    }

    [Theory]
    [MemberData(nameof(Traps))]
    public async Task A_fix_case_is_offered_just_the_fixes_that_it_lists_and_each_mends_it(string name)
    {
        var original = Projects.FixCases.Load(name);
        Assert.Equal(original.Prints, await Execution.RunAsync(await Projects.Open(original).Project.CompileAsync()));
        foreach (var file in BothForms(original))
        {
            Assert.Equal(file.Header("fixes"), Keys.Summary(await CheckOfferedFixesAsync(file)));
        }
    }

    [Theory]
    [InlineData("powers-in-array")]
    [InlineData("event-handlers")]
    [InlineData("tasks-awaited-after-loop")]
    [InlineData("query-built-in-loop")]
    [InlineData("query-syntax-stored")]
    [InlineData("expression-tree-filter")]
    [InlineData("read-line-assignment")]
    [InlineData("state-overload-available")]
    [InlineData("two-variables-one-closure")]
    [InlineData("delegate-wraps-itself")]
    [InlineData("rules-folded-from-null-in-foreach")]
    public async Task The_classic_bugs_are_offered_all_three_fixes_in_order(string name)
    {
        var document = Projects.Open(CaseFolder.Default.Load("bugs/" + name));
        var actions = (await document.OffersAsync())[0];

        Assert.Equal(Keys.All, actions.Select(action => action.EquivalenceKey));
        Assert.All(actions, action => Assert.Empty(action.NestedActions));
    }

    private static IEnumerable<CaseFile> BothForms(CaseFile file) => new[] { file, file.InsideMethod() }.Distinct();

    /// <returns>The keys of the fixes that are offered for the first diagnostic.</returns>
    private static async Task<List<string>> CheckOfferedFixesAsync(CaseFile file)
    {
        var document = Projects.Open(file);
        var offers = await document.OffersAsync();
        Assert.True(offers.Length > 0, "The analyzer reports nothing.");

        var results = new Dictionary<string, Document>();
        foreach (var key in offers.SelectMany(actions => actions).Select(action => action.EquivalenceKey!).Distinct())
        {
            // Fix All leaves alone the sites where its fix does not apply, and a pass without a key mends those.
            var byFixAll = await document.FixAllAsync(key);
            var isOfferedEverywhere = offers.All(actions => actions.Exists(action => action.EquivalenceKey == key));
            foreach (var result in new[] { await document.FixOneByOneAsync(key), isOfferedEverywhere ? byFixAll : await byFixAll.FixAllAsync(null) })
            {
                results[await result.SourceAsync()] = result;
            }
        }

        var warnings = await WarningsAsync(document);
        foreach (var (source, result) in results)
        {
            var actual = (
                Diagnostics: (await result.Project.FixableAsync()).Summary(),
                Warnings: await WarningsAsync(result),
                Prints: await Execution.RunAsync(await result.Project.CompileAsync()));
            Assert.True(
                actual.Diagnostics == "nothing" && actual.Prints == file.Fixed && actual.Warnings == warnings,
                $"{actual}, expected {file.Fixed}, from:\n{source}");
        }

        return [.. offers[0].Select(action => action.EquivalenceKey!)];
    }

    private static async Task<string> WarningsAsync(Document document) =>
        string.Join(' ', (await document.Project.CompileAsync()).GetDiagnostics()
            .Where(found => found.Severity >= DiagnosticSeverity.Warning)
            .Select(found => found.Id)
            .Order());
}
