using ClosureCapture.Analyzers.Tests.Cases;
using ClosureCapture.TestSupport;
using Microsoft.CodeAnalysis;
using Xunit.Abstractions;

namespace ClosureCapture.Analyzers.Tests.Assemblies;

/// <summary>A verdict must not depend on whether a helper is in the same project, a sibling or a package.</summary>
public class SecondAssemblyTests(ITestOutputHelper output)
{
    [Fact]
    public async Task Every_case_keeps_its_verdict_when_its_helpers_move_out()
    {
        var trials = await SelectedCases.TryAsync(TryAsync);

        foreach (var form in trials.GroupBy(trial => trial.Form, trial => trial.Comparison))
        {
            output.WriteLine($"{form.Key}: {Comparison.Totals([.. form])}");
        }

        var differences = trials.FindAll(trial => trial.Comparison.Differs);
        foreach (var trial in differences.Where(_ => Switches.IsOn("SHOW_DIFFERENCES")).DistinctBy(trial => trial.Case))
        {
            output.WriteLine($"--- {trial.Case}, {trial.Form}: {trial.Comparison.Before.Verdict()} became {trial.Comparison.After.Verdict()}\n{trial.Program}");
        }

        Assert.NotEmpty(trials);
        KnownLimits.Named("second-assembly").Check(
            [.. differences.Select(trial => new Difference(trial.Case, trial.Form.ToString(), trial.Comparison.After.Verdict()))],
            listed => SelectedCases.Include(listed.Case));
    }

    [Fact]
    public async Task Helpers_move_out_and_the_code_that_is_reported_stays()
    {
        var original = new CaseFile("example", """
            var offset = 10;
            var shelf = new Shelf();
            Filler.Fill(shelf);
            shelf.Items.ForEach(item => Show(Shifted(item())));
            int Shifted(int value) => value + offset;
            static void Show(int value) => Console.WriteLine(value);
            class Shelf { internal List<Func<int>> Items { get; } = []; }
            static class Filler { public static void Fill(Shelf shelf) => Loop.Run(shelf); }
            static class Loop { public static void Run(Shelf shelf) { for (var i = 0; i < 2; i++) shelf.Items.Add(() => i); } }
            """);
        var whole = original.Compile();
        var split = Split(original, whole, await whole.AnalyzeAsync())!;

        foreach (var form in Enum.GetValues<LibraryForm>())
        {
            var program = split.Compile(form);
            var reference = program.References.Last();
            var helpers = (IAssemblySymbol)program.GetAssemblyOrModuleSymbol(reference)!;

            Assert.Equal(["MovedFunctions", "Shelf"], helpers.GlobalNamespace.GetTypeMembers().Where(type => type.CanBeReferencedByName).Select(type => type.Name).Order());
            Assert.Equal(form == LibraryForm.Source, reference is CompilationReference);
            Assert.Equal(form is LibraryForm.DebugFile or LibraryForm.ReleaseFile, File.Exists((reference as PortableExecutableReference)?.FilePath));
            Assert.Equal("12 12", await Execution.RunAsync(program));
        }
    }

    private static SplitCase? Split(CaseFile original, Compilation whole, IReadOnlyList<Diagnostic> reported)
    {
        var tree = whole.SyntaxTrees.First();
        return Helpers.In(whole.GetSemanticModel(tree), reported) is [_, ..] helpers ? new(original, tree.GetRoot(), helpers) : null;
    }

    private static async Task<List<Trial>> TryAsync(CaseFile original)
    {
        var whole = original.Compile();
        if (!Helpers.Members(whole.SyntaxTrees[0].GetRoot()).Exists(Helpers.CanMove))
        {
            return [];
        }

        var before = await whole.AnalyzeAsync();
        if (Split(original, whole, before) is not { } split)
        {
            return [];
        }

        var trials = new List<Trial>();
        foreach (var form in Libraries.ReadableForms)
        {
            var program = split.Compile(form);

            // The forms have the same types, so one check serves all three.
            if (trials.Count == 0 && program.FirstError() is { } error)
            {
                throw new InvalidOperationException($"{error}\n{split}");
            }

            trials.Add(new(original.Name, form, split, new(before, await program.AnalyzeAsync(), original.Rule == CaseFile.NoRule)));
        }

        return trials;
    }

    private sealed record Trial(string Case, LibraryForm Form, SplitCase Program, Comparison Comparison);
}
