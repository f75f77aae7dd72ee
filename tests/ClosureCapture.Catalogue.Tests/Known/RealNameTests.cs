using ClosureCapture.Analyzers.Callees.Catalogued;
using ClosureCapture.Analyzers.Common;
using ClosureCapture.TestSupport;
using Api = ClosureCapture.Analyzers.Callees.Catalogued.Catalogue;

namespace ClosureCapture.Catalogue.Tests.Known;

/// <summary>Every word of the data must earn its place in a real library: a misspelt or shadowed one fails here.</summary>
public class RealNameTests
{
    private static readonly ILookup<Section, INamedTypeSymbol> TypesBySection =
        RealLibraries.Types.SelectMany(Sections.Of, (type, section) => (type, section)).ToLookup(pair => pair.section, pair => pair.type);

    private static IEnumerable<Section> Checked => Sections.All.Except(Unchecked);

    private static IEnumerable<Section> Unchecked => Sections.All.Where(section => section.Marks.Contains("unchecked"));

    [Fact]
    public void Every_namespace_and_type_in_a_heading_exists() =>
        Findings.AssertNone(Checked.SelectMany(section =>
            Unmatched(section.Namespaces, TypesBySection[section].Select(type => SymbolNames.OfNamespace(type.ContainingNamespace)))
                .Concat(Unmatched(section.Types, TypesBySection[section].Select(SymbolNames.OfType)))
                .Select(word => $"{section.File}: {word}")));

    [Fact]
    public void Every_member_selector_and_result_type_decides_a_real_call() => Findings.AssertNone(Checked.SelectMany(IdleWords));

    [Fact]
    public void A_section_is_marked_unchecked_only_if_its_library_is_not_at_hand() =>
        Findings.AssertNone(Unchecked.SelectMany(section => TypesBySection[section]).Select(type => type.ToDisplayString()));

    [Fact]
    public void The_docs_name_every_namespace_that_is_not_checked()
    {
        var docs = File.ReadAllText(Path.Combine(Repository.Root, "docs", "catalogue.md"));

        Findings.AssertNone(Unchecked.SelectMany(section => section.Namespaces).Where(space => !docs.Contains($"`{space}`", StringComparison.Ordinal)));
    }

    [Fact]
    public void Every_section_is_well_formed() =>
        Assert.All(Sections.All, section =>
        {
            Assert.Empty(section.Marks.Except(["signal", "scoped", "unchecked"]));
            Assert.NotEmpty(section.Entries);
            Assert.All(section.Entries, entry => Assert.True(entry is { Members.Length: > 0, Selectors.Length: > 0 }));
        });

    private static IEnumerable<string> IdleWords(Section section)
    {
        var calls = TypesBySection[section]
            .SelectMany(RealLibraries.Methods)
            .SelectMany(Arguments, (method, parameter) => (method, parameter))
            .ToLookup(call => Api.FindEntry(call.method, call.parameter));

        return section.Entries.SelectMany(entry =>
            Unmatched(entry.Members, calls[entry].Select(call => call.method.Name))
                .Concat(Unmatched(entry.Results, calls[entry].Select(call => call.method.ReturnType.Name)))
                .Concat(entry.Selectors.Where(selector => !calls[entry].Any(call => Selector.Matches(selector, call.method, call.parameter))))
                .Select(word => $"{section.File}, {section.Types[0]}, {entry.Members[0]}: {word}"));
    }

    private static IEnumerable<IParameterSymbol?> Arguments(IMethodSymbol method) => method.Parameters.Prepend<IParameterSymbol?>(null);

    private static IEnumerable<string> Unmatched(string[] patterns, IEnumerable<string> names) =>
        patterns.Where(pattern => !names.Any(name => Wildcard.Matches(pattern, name)));
}
