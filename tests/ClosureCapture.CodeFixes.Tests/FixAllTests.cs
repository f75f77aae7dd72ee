using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;

namespace ClosureCapture.CodeFixes.Tests;

public class FixAllTests
{
    private const string Mixed = """
        var readers = new Dictionary<int, Func<int>>();
        for (var id = 0; id < 4;)
        {
            readers.Add(++id, () => id);
            readers.Add(-id, () => -id);
        }
        Console.WriteLine(string.Join(" ", readers.Values.Select(read => read())));
        """;

    [Theory]
    [InlineData(FixAllScope.Document, 1, 1)]
    [InlineData(FixAllScope.Project, 0, 1)]
    [InlineData(FixAllScope.Solution, 0, 0)]
    public async Task The_scope_decides_which_documents_change(FixAllScope scope, int leftInProject, int leftInOtherProject)
    {
        var other = Projects.Empty().With("Other").With("C.cs", Part("C")).Project;
        var document = other.Solution.With("Own").With("B.cs", Part("B")).Project.With("A.cs", Part("A"));

        var project = (await document.FixAllAsync(Keys.Copy, scope)).Project;

        Assert.Equal(leftInProject, (await project.FixableAsync()).Count);
        Assert.Equal(leftInOtherProject, (await project.Solution.GetProject(other.Id)!.FixableAsync()).Count);
    }

    [Fact]
    public async Task Two_files_of_a_partial_class_get_factories_with_different_names()
    {
        var document = Projects.Empty().With("Old", language: LanguageVersion.CSharp7_3)
            .With("Main.cs", "partial class Page { static void Main() { } }").Project.With("A.cs", Part("A")).Project.With("B.cs", Part("B"));

        var result = await document.FixAllAsync(Keys.Factory, FixAllScope.Project);

        Assert.Contains("+= CreateWriteLineCancelKeyPressHandler(i);", await result.SourceAsync(), StringComparison.Ordinal);
        Assert.Empty(await result.Project.FixableAsync());
        Assert.DoesNotContain((await result.Project.CompileAsync()).GetDiagnostics(), found => found.Severity >= DiagnosticSeverity.Warning);
    }

    [Fact]
    public async Task A_file_in_two_projects_gets_one_edit_that_suits_both()
    {
        var source = "using System; using System.Collections.Generic;\nclass Page { static void Main() { var actions = new List<Action>(); "
            + "for (var i = 0; i < 2; i++) actions.Add(() => Console.WriteLine(i)); actions.ForEach(run => run()); } }";
        var modern = Projects.Empty().With("Modern").With("Page.cs", source);
        var old = modern.Project.Solution.With("Old", language: LanguageVersion.CSharp7_3).With("Page.cs", source);
        modern = old.Project.Solution.GetDocument(modern.Id)!;

        var result = await modern.FixAllAsync(Keys.Factory, FixAllScope.Solution);
        var twin = result.Project.Solution.GetDocument(old.Id)!;

        Assert.Equal(await result.SourceAsync(), await twin.SourceAsync());
        Assert.Equal("0 1", await Execution.RunAsync(await twin.Project.CompileAsync()));
        Assert.Equal("copy factory", Keys.Summary((await modern.OffersAsync())[0].Select(action => action.EquivalenceKey)));
    }

    [Fact]
    public async Task A_site_where_the_chosen_fix_does_not_apply_is_left_alone()
    {
        var result = await Projects.Open(Mixed).FixAllAsync(Keys.Copy);

        Assert.Equal(
            Mixed.Replace("readers.Add(-id, () => -id)", "var idCopy = id;\n    readers.Add(-id, () => -idCopy)", StringComparison.Ordinal),
            await result.SourceAsync());
    }

    [Fact]
    public async Task Without_a_key_each_site_gets_the_first_fix_that_applies()
    {
        var result = await Projects.Open(Mixed).FixAllAsync(key: null);

        Assert.Contains("readers.Add(++id, CreateReader(id));\n    var idCopy = id;", await result.SourceAsync(), StringComparison.Ordinal);
        Assert.Equal("1 -1 2 -2 3 -3 4 -4", await Execution.RunAsync(await result.Project.CompileAsync()));
    }

    [Theory]
    [InlineData(Keys.Copy)]
    [InlineData(Keys.Factory)]
    [InlineData(Keys.Static)]
    public async Task No_edit_is_lost_when_many_meet_at_one_statement(string key)
    {
        var closures = string.Join(", ", Enumerable.Range(0, 6).Select(n => n % 2 == 0 ? "() => i" : "() => i + j"));
        var source = $"""
            var readers = new List<Func<int>>();
            for (int i = 0, j = 10; i < 2; i++, j += 10) readers.AddRange([{closures}]);
            Console.WriteLine(string.Join(" ", readers.Select(read => read())));
            """;

        var result = await Projects.Open(source).FixAllAsync(key);

        Assert.Equal("0 10 0 10 0 10 1 21 1 21 1 21", await Execution.RunAsync(await result.Project.CompileAsync()));
    }

    [Theory]
    [InlineData(Keys.Copy)]
    [InlineData(Keys.Factory)]
    [InlineData(Keys.Static)]
    [InlineData(null)]
    public async Task Variables_of_one_closure_under_different_rules_are_fixed_in_one_pass(string? key)
    {
        var document = Projects.Open("""
            var readers = new List<Func<string>>();
            var name = "a";
            for (var i = 0; i < 2; i++) readers.Add(() => i + name);
            name = "b";
            foreach (var read in readers) Console.WriteLine(read());
            """);
        Assert.Equal(["CLO001", "CLO003"], (await document.Project.FixableAsync()).Select(found => found.Id));

        var result = await document.FixAllAsync(key);

        Assert.Equal("0a 1a", await Execution.RunAsync(await result.Project.CompileAsync()));
    }

    [Fact]
    public async Task A_suppressed_variable_stays_shared_when_its_neighbour_is_fixed()
    {
        const string Source = """
            var readers = new List<Func<int>>();
            for (int i = 0, live = 0; i < 2; i++, live += 10)
            {
                readers.Add(() => i
            #pragma warning disable CLO001
                    + live);
            #pragma warning restore CLO001
            }
            Console.WriteLine(string.Join(" ", readers.Select(read => read())));
            """;

        var result = await Projects.Open(Source).FixAllAsync(key: null);

        Assert.Equal("20 21", await Execution.RunAsync(await result.Project.CompileAsync()));
    }

    private static string Part(string method) =>
        $$"""
        partial class Page
        {
            static void {{method}}()
            {
                for (var i = 0; i < 2; i++) System.Console.CancelKeyPress += (sender, key) => System.Console.WriteLine(i);
            }
        }
        """;
}
