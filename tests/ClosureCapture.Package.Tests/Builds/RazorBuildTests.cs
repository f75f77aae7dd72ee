using System.Text.RegularExpressions;
using ClosureCapture.TestSupport;

namespace ClosureCapture.Package.Tests.Builds;

/// <summary>A line of <c>tests/razor</c> that ends in <c>@* warns: i, j *@</c> must warn once about each variable, and no other line may.</summary>
[Collection(nameof(Sandbox))]
public sealed partial class RazorBuildTests(Sandbox sandbox)
{
    [Fact]
    public async Task Exactly_the_marked_lines_warn_once_each_and_say_which_line_to_add()
    {
        var pages = new Folder(Repository.PathTo("tests", "razor"));
        var marked = pages.Sources.SelectMany(page => MarkersIn(pages.PathTo(page))).ToList();
        var project = sandbox.NewProject(
            """
            <PropertyGroup><AddRazorSupportForMvc>true</AddRazorSupportForMvc></PropertyGroup>
            <ItemGroup><FrameworkReference Include="Microsoft.AspNetCore.App" /></ItemGroup>
            """,
            "Microsoft.NET.Sdk.Razor").WithSourcesOf(pages);

        var build = (await project.DotnetAsync("build")).Succeeded();

        Assert.NotEmpty(marked);
        Lines.AssertSame(marked, build.Findings.Select(finding => $"{finding.File}({finding.Line}): {Subject(finding)}"));
        Assert.Equal(
            ["add 'var iCopy = i;' at the top of the loop on line 1, and use 'iCopy' here", "add 'var totalCopy2 = total;' after line 18, and use 'totalCopy2' here"],
            build.Findings.Where(finding => finding.File == "Cures.razor").Select(finding => finding.Message.Split("); ")[^1]));
    }

    private static IEnumerable<string> MarkersIn(string page) =>
        from line in File.ReadLines(page).Index()
        from variable in Marker().Match(line.Item).Groups["variable"].Captures
        select $"{Path.GetFileName(page)}({line.Index + 1}): '{variable.Value}'";

    // Each of our messages starts with the quoted variable.
    private static string Subject(Finding finding) =>
        finding.Id.StartsWith("CLO", StringComparison.Ordinal) ? finding.Message.Split(' ')[0] : $"{finding.Id} {finding.Message}";

    [GeneratedRegex(@"warns:([ ,]+(?<variable>\w+))+")]
    private static partial Regex Marker();
}
