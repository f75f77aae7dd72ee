using ClosureCapture.TestSupport;

namespace ClosureCapture.Analyzers.Tests.Cases;

public class CaseAnalysisTests
{
    [Theory]
    [ClassData(typeof(CaseNames))]
    public async Task Verdict_is(string name)
    {
        var program = CaseFolder.Default.Load(name);

        var compilation = program.Compile();
        var found = await compilation.AnalyzeAsync();
        var withoutShortcuts = await compilation.AnalyzeAsync(analyzer: new LateBindingAnalyzer { TakesShortcuts = false });
        var inMethod = await program.InsideMethod().Compile().AnalyzeAsync();

        var fault = Verdict.Fault(program, found);
        Assert.True(fault is null, fault);
        Assert.True(found.Summary() == inMethod.Summary(), $"{name}: expected {found.Summary()} inside a method too, got {inMethod.Summary()}");
        Assert.Equal(found.Select(diagnostic => diagnostic.ToString()), withoutShortcuts.Select(diagnostic => diagnostic.ToString()));

        if (program is { Library: not null, LibraryForm: not LibraryForm.Metadata })
        {
            foreach (var form in Libraries.ReadableForms.Except([program.LibraryForm]))
            {
                var inForm = await program.Compile(form).AnalyzeAsync();
                Assert.True(found.Verdict() == inForm.Verdict(), $"{name}: expected {found.Verdict()} with the library as {form} too, got {inForm.Verdict()}");
            }
        }
    }
}
