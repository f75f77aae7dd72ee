using System.Runtime.CompilerServices;

namespace ClosureCapture.Analyzers.Rules.Request;

/// <summary>Looks symbols up in <c>Requests.roles.txt</c>, which is read once per process.</summary>
internal static class RequestRoles
{
    // Weak, so that it keeps no compilation alive.
    private static readonly ConditionalWeakTable<ITypeSymbol, object> ByType = new();

    /// <summary>By simple name, which rules out nearly every symbol without building its full one.</summary>
    public static ILookup<string, (string FullName, RequestRole Role)> Entries { get; } =
        Load().ToLookup(static entry => entry.FullName.Substring(entry.FullName.LastIndexOf('.') + 1));

    public static bool Is(this ITypeSymbol? type, RequestRole any) =>
        !type.IsPlainData() && ((RequestRole)ByType.GetValue(type!.OriginalDefinition, static definition => WithInherited(definition)) & any) != 0;

    public static bool Is(this IPropertySymbol property, RequestRole any) => (Of(property) & any) != 0;

    private static RequestRole WithInherited(ITypeSymbol type)
    {
        var roles = type.AllInterfaces.Aggregate(RequestRole.None, static (sum, contract) => sum | Of(contract));
        for (var current = type; current is not null; current = current.BaseType)
        {
            roles |= Of(current);
        }

        return roles;
    }

    private static RequestRole Of(ISymbol symbol) => Entries[symbol.Name]
        .Where(entry => entry.FullName == SymbolNames.Join(SymbolNames.OfNamespace(symbol.ContainingNamespace), SymbolNames.Join(SymbolNames.OfType(symbol.ContainingType), symbol.Name)))
        .Aggregate(RequestRole.None, static (sum, entry) => sum | entry.Role);

    private static IEnumerable<(string FullName, RequestRole Role)> Load()
    {
        using var reader = new StreamReader(typeof(RequestRoles).Assembly.GetManifestResourceStream("Requests.roles.txt"));
        var role = RequestRole.None;
        while (reader.ReadLine() is { } line)
        {
            foreach (var word in line.Split('#')[0].Split([' '], StringSplitOptions.RemoveEmptyEntries))
            {
                if (word.EndsWith(":", StringComparison.Ordinal))
                {
                    role = (RequestRole)Enum.Parse(typeof(RequestRole), word.TrimEnd(':'));
                }
                else
                {
                    yield return (word, role);
                }
            }
        }
    }
}
