using System.Diagnostics;
using ClosureCapture.Analyzers.Rules.Reporting;
using ClosureCapture.TestSupport;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ClosureCapture.Catalogue.Tests.Settings;

/// <summary>In the sources, <c>ID</c> is the inspection, and the reads that a comment must cover are those named <c>off</c>.</summary>
public class ReSharperCommentsTests
{
    private const string Inspection = "AccessToModifiedClosure";

    [Theory]
    [InlineData("F(on);\n// ReSharper disable once ID\nF(off);\nF(on);")]
    [InlineData("// ReSharper disable once ID\nF(() =>\n{\nG(off);\n});\nF(on);")]
    [InlineData("// ReSharper disable once ID\nG();\nF(on);")]
    [InlineData("F(on,\n// ReSharper disable once ID\n() => off,\n() => on);")]
    [InlineData("F(on)\n// ReSharper disable once ID\n.G(off)\n.G(on);")]
    [InlineData("// ReSharper disable once ID\n\n// ReSharper disable once Other\n// why\nF(off);")]
    [InlineData("F(on); // ReSharper disable once ID\nF(off);")]
    [InlineData("F(on, /* ReSharper disable once ID */ off);\nF(on);")]
    [InlineData("/// ReSharper disable once ID\nF(off);")]
    [InlineData("//resharper Disable Once Other,ID - it is fine\r\nF(off);\r\nF(on);")]
    [InlineData("// ReSharper disable once All\nF(off);\nF(on);")]
    [InlineData("class C {\n// ReSharper disable once ID\nvoid M() {\nF(off); }\nvoid N() { F(on); } }")]
    [InlineData("F(on);\n// ReSharper disable once ID")]
    public void Once_covers_the_code_that_follows(string source) => AssertCoverage(source);

    [Theory]
    [InlineData("F(on);\n// ReSharper disable ID\nF(off);\nF(off);\n// ReSharper restore ID\nF(on);")]
    [InlineData("{\n// ReSharper disable ID\nF(off);\n}\nF(off);")]
    [InlineData("// ReSharper disable ID\n// ReSharper disable ID\nF(off);\n// ReSharper restore ID\nF(on);")]
    [InlineData("// ReSharper disable All\nF(off);\n// ReSharper restore ID\nF(off);\n// ReSharper restore All\nF(on);")]
    [InlineData("// ReSharper disable ID\nF(off);\n// ReSharper restore All\nF(off);")]
    [InlineData("// ReSharper disable ID\n// ReSharper disable once ID\nF(off);\nF(off);")]
    [InlineData("// ReSharper restore ID\nF(on);")]
    public void A_range_lasts_until_its_own_restore(string source) => AssertCoverage(source);

    [Theory]
    [InlineData("// ReSharper disable once AccessToDisposedClosure\nF(on);")]
    [InlineData("// ReSharper disable once Other because all is well\nF(on);")]
    [InlineData("// see ReSharper disable ID\nF(on);")]
    [InlineData("// ReSharper disable once\nF(on);")]
    [InlineData("F(\"// ReSharper disable ID\");\nF(on);")]
    [InlineData("#if NEVER\n// ReSharper disable ID\n#endif\nF(on);")]
    public void Other_text_covers_nothing(string source) => AssertCoverage(source);

    [Fact]
    public void A_file_with_thousands_of_comments_is_scanned_once()
    {
        var clock = Stopwatch.StartNew();

        AssertCoverage(string.Concat(Enumerable.Repeat("// ReSharper disable once ID\nF(off);\nF(on);\n", 20_000)));

        Assert.InRange(clock.Elapsed.TotalSeconds, 0, 60);
    }

    private static void AssertCoverage(string source)
    {
        var reads = Compiler.Parse(source.Replace("ID", Inspection, StringComparison.Ordinal)).GetRoot()
            .DescendantNodes().OfType<IdentifierNameSyntax>().Where(name => name.Identifier.Text is "on" or "off").ToList();

        Assert.NotEmpty(reads);
        Assert.Equal(
            reads.Select(read => read.Identifier.Text),
            reads.Select(read => ReSharperComments.Disable(Inspection, read, default) ? "off" : "on"));
    }
}
