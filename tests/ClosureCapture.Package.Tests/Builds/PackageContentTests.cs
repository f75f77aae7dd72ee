using System.IO.Compression;
using System.Xml.Linq;

namespace ClosureCapture.Package.Tests.Builds;

[Collection(nameof(Sandbox))]
public sealed class PackageContentTests(Sandbox sandbox)
{
    [Fact]
    public void Packing_the_product_makes_two_files_with_no_warning_and_restores_no_test()
    {
        Lines.AssertSame([sandbox.Package, sandbox.UnityPackage], sandbox.Feed.Sources.Select(sandbox.Feed.PathTo));
        Assert.DoesNotContain("warning", sandbox.PackOutput, StringComparison.Ordinal);
        Assert.DoesNotContain(".Tests", sandbox.PackOutput, StringComparison.Ordinal);
    }

    [Fact]
    public async Task Packing_at_the_root_makes_the_same_two()
    {
        var feed = sandbox.NewFolder();

        var pack = (await sandbox.Checkout.DotnetAsync("pack", "-c", "Release", "-o", feed.Root, $"-p:PackageVersion={sandbox.Version}")).Succeeded();

        Assert.Equal(sandbox.Feed.Sources, feed.Sources);
        Assert.DoesNotContain("warning", pack.Output, StringComparison.Ordinal);
    }

    [Fact]
    public void It_holds_both_assemblies_the_targets_and_the_texts_with_a_page_for_each_rule()
    {
        using var package = Open();

        var files = package.Entries.Select(entry => entry.FullName).Where(name => Path.GetExtension(name) is not (".rels" or ".psmdcp" or ".xml"))
            .ToLookup(name => name.StartsWith("docs/", StringComparison.Ordinal));

        Lines.AssertSame(
            [
                "ClosureCapture.nuspec", "LICENSE", "README.md", "CHANGELOG.md", "build/ClosureCapture.targets", "buildTransitive/ClosureCapture.targets",
                "analyzers/dotnet/cs/ClosureCapture.Analyzers.dll", "analyzers/dotnet/cs/ClosureCapture.CodeFixes.dll",
            ],
            files[false]);
        Assert.All(Rules.All, rule => Assert.Contains($"docs/rules/{rule.Id}.md", files[true]));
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

    private ZipArchive Open() => ZipFile.OpenRead(sandbox.Package);

    private string Read(string file)
    {
        using var package = Open();
        using var reader = new StreamReader(package.GetEntry(file)!.Open());
        return reader.ReadToEnd();
    }
}
