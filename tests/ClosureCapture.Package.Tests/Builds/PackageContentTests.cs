using System.IO.Compression;
using System.Xml.Linq;

namespace ClosureCapture.Package.Tests.Builds;

[Collection(nameof(Sandbox))]
public sealed class PackageContentTests(Sandbox sandbox)
{
    private string PackageName => $"ClosureCapture.{sandbox.Version}.nupkg";

    [Fact]
    public void Packing_at_the_root_makes_one_file_and_no_warning()
    {
        Assert.Equal([PackageName], sandbox.Feed.Sources);
        Assert.DoesNotContain("warning", sandbox.PackOutput, StringComparison.Ordinal);
    }

    [Fact]
    public void It_holds_both_assemblies_a_readme_and_the_licence()
    {
        using var package = Open();

        var files = package.Entries.Select(entry => entry.FullName).Where(name => Path.GetExtension(name) is not (".rels" or ".psmdcp" or ".xml"));

        Assert.Equal(
            ["ClosureCapture.nuspec", "LICENSE", "README.md", "analyzers/dotnet/cs/ClosureCapture.Analyzers.dll", "analyzers/dotnet/cs/ClosureCapture.CodeFixes.dll", "build/ClosureCapture.targets", "buildTransitive/ClosureCapture.targets"],
            files.Order(StringComparer.Ordinal));
    }

    [Fact]
    public void It_is_a_development_dependency_that_depends_on_nothing()
    {
        var metadata = XElement.Parse(Read("ClosureCapture.nuspec")).Elements().First().Elements().ToDictionary(item => item.Name.LocalName, item => item.Value);

        Assert.Equal("true", metadata["developmentDependency"]);
        Assert.Equal("MIT", metadata["license"]);
        Assert.Equal("README.md", metadata["readme"]);
        Assert.DoesNotContain("dependencies", metadata);
    }

    [Fact]
    public void Its_readme_links_to_no_file_of_the_repository() => Assert.DoesNotMatch(@"\](\(|: )(?!https://)", Read("README.md"));

    private ZipArchive Open() => ZipFile.OpenRead(sandbox.Feed.PathTo(PackageName));

    private string Read(string file)
    {
        using var package = Open();
        using var reader = new StreamReader(package.GetEntry(file)!.Open());
        return reader.ReadToEnd();
    }
}
