using System.Runtime.CompilerServices;

namespace ClosureCapture.Analyzers.Callees.Catalogued;

/// <summary>The sections of the embedded data files, read once per process.</summary>
internal static class Sections
{
    // Weak, so that it keeps no compilation alive.
    private static readonly ConditionalWeakTable<INamedTypeSymbol, Section[]> ByType = new();

    public static Section[] All { get; } = Load();

    /// <summary>The sections that cover the type: those that name it, then those that match it by a wildcard, each in the order written.</summary>
    public static Section[] Of(INamedTypeSymbol type) => ByType.GetValue(type.OriginalDefinition, Search);

    private static Section[] Search(INamedTypeSymbol type)
    {
        string space = SymbolNames.OfNamespace(type.ContainingNamespace), name = SymbolNames.OfType(type);
        var found = new List<Section>();
        var named = 0;
        foreach (var section in All)
        {
            if (section.Covers(space, name))
            {
                found.Insert(Array.IndexOf(section.Types, name) >= 0 ? named++ : found.Count, section);
            }
        }

        return found.ToArray();
    }

    private static Section[] Load()
    {
        var sections = new List<Section>();
        var assembly = typeof(Sections).Assembly;
        foreach (var file in assembly.GetManifestResourceNames())
        {
            if (!file.EndsWith(".api.txt", StringComparison.Ordinal))
            {
                continue;
            }

            using var reader = new StreamReader(assembly.GetManifestResourceStream(file));
            var text = reader.ReadToEnd();
            for (var start = NextHeading(text, 0); start < text.Length;)
            {
                var end = NextHeading(text, start);
                sections.Add(new Section(file, text, start, end));
                start = end;
            }
        }

        return sections.ToArray();
    }

    private static int NextHeading(string text, int from) =>
        text.IndexOf("\n[", from, StringComparison.Ordinal) is >= 0 and var found ? found + 1 : text.Length;
}
