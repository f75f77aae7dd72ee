namespace ClosureCapture.Package.Tests.Samples;

[Collection(nameof(Sandbox))]
public sealed class SampleBuildTests(Sandbox sandbox)
{
    // Saves compiling the analyzer a second time.
    private const string SameAsThePackage = "--configuration=Release";

    [Fact]
    public async Task The_console_sample_warns_once_per_rule_each_time_and_prints_wrong_beside_cured()
    {
        string[] warnings =
        [
            "ChangedInLoop.cs CLO001", "UnknownCallee.cs CLO002", "ChangedAfterCapture.cs CLO003",
            "WrapsItself.cs CLO004", "Disposed.cs CLO005", "Refilled.cs CLO006",
        ];

        for (var build = 0; build < 2; build++)
        {
            var findings = (await sandbox.Checkout.DotnetAsync("build", "samples/Console", SameAsThePackage)).Succeeded().Findings;
            Lines.AssertSame(warnings, findings.Select(finding => $"{finding.File} {finding.Id}"));
        }

        var run = (await sandbox.Checkout.DotnetAsync("run", "--project", "samples/Console", "--no-build", SameAsThePackage)).Succeeded();

        Assert.Equal(
            """
            Rule    Wrong                    Cured
            CLO001  3 3 3                    0 1 2
            CLO002  A4 A4 A4                 A1 A2 A3
            CLO003  2 cheap, 2 affordable    1 cheap, 2 affordable
            CLO004  [[[...]]]                [hello]
            CLO005  ObjectDisposedException  first second
            CLO006  5+6 5+6 5+6              1+2 3+4 5+6
            """,
            run.Output.TrimEnd(),
            ignoreLineEndingDifferences: true);
    }

    [Fact]
    public async Task The_Blazor_sample_warns_about_the_wrong_endpoint_and_twice_about_the_wrong_page()
    {
        var build = (await sandbox.Checkout.DotnetAsync("build", "samples/Blazor", SameAsThePackage)).Succeeded();

        Assert.Equal(
            ["OutlivesRequest.cs(11): warning CLO007", "WrongSeats.razor(5): warning CLO001", "WrongSeats.razor(6): warning CLO001"], build.Headlines.Order());
    }
}
