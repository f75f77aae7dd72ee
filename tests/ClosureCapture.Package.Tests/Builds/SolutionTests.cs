using System.Text;

namespace ClosureCapture.Package.Tests.Builds;

[Collection(nameof(Sandbox))]
public sealed class SolutionTests(FormattedSolution solution) : IClassFixture<FormattedSolution>
{
    private static readonly SavedFile Legacy = FormattedSolution.Windows1252;

    [Fact]
    public void Dotnet_format_mends_each_Unicode_file_in_the_form_that_it_was_saved_in() =>
        Assert.All(FormattedSolution.Unicode, file => AssertBytes(file.Mended, $"App/{file.Name}"));

    [Fact]
    public void It_keeps_Windows_1252_when_the_project_names_that_code_page() => AssertBytes(Legacy.Mended, $"Mid/{Legacy.Name}");

    // Pins the warning in docs/install.md, which is about systems that have no code page of their own.
    [FactUnlessWindows]
    public void Otherwise_the_host_reads_Windows_1252_as_UTF_8_and_loses_what_is_not_ASCII() =>
        AssertBytes(Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(Legacy.Mended)), $"Core/{Legacy.Name}");

    [Fact]
    public void The_mended_solution_passes_a_strict_build() => Assert.Empty(solution.Build.Succeeded().Findings);

    [Fact]
    public void The_analyzer_is_told_of_exactly_the_real_assemblies_that_the_compiler_is_not_given() => Assert.All(solution.Lists(), list =>
    {
        Assert.All(list.Paths, path => Assert.True(Path.IsPathFullyQualified(path) && File.Exists(path), path));
        Lines.AssertSame(
            ["C# 100% a;b é/Debug/net10.0/Core.dll", "bin/Debug/net10.0/Mid.dll", "1.0.0/lib/net10.0/Vendor.dll", "1.0.0/lib/net10.0/Private.dll"],
            list.Paths.Select(path => string.Join('/', path.Split(Path.DirectorySeparatorChar)[^4..])));
    });

    [Fact]
    public void What_would_start_a_comment_in_that_list_is_escaped() => Assert.Contains("C%23 100%25 a%3Bb é", solution.Lists()[0].Value, StringComparison.Ordinal);

    [Fact]
    public void A_real_build_leaves_the_list_of_a_design_time_build_untouched() => Assert.Equal(solution.ListsBeforeBuild, solution.Lists());

    // Latin-1 shows each byte as one character, which makes a difference readable.
    private void AssertBytes(byte[] expected, string file) =>
        Assert.Equal(Encoding.Latin1.GetString(expected), Encoding.Latin1.GetString(File.ReadAllBytes(solution.Folder.PathTo(file))));

    private sealed class FactUnlessWindowsAttribute : FactAttribute
    {
        public FactUnlessWindowsAttribute() => Skip = OperatingSystem.IsWindows() ? "The result depends on the system's code page." : null;
    }
}
