using System.Globalization;
using ClosureCapture.CodeFixes.Editing;
using ClosureCapture.CodeFixes.Semantics;

namespace ClosureCapture.CodeFixes.Rewrites;

/// <summary>Collects the edits of one rewrite, and gives it names and types as the code around the closure would write them.</summary>
internal sealed class CodeWriter(FixSite site, Reservations reservations)
{
    private static readonly SymbolDisplayFormat Plain = SymbolDisplayFormat.MinimallyQualifiedFormat.WithMiscellaneousOptions(
        SymbolDisplayMiscellaneousOptions.UseSpecialTypes | SymbolDisplayMiscellaneousOptions.EscapeKeywordIdentifiers);

    private static readonly SymbolDisplayFormat Annotated =
        Plain.AddMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);

    public Edits Edits { get; } = new();

    public Reservations Reservations => reservations;

    /// <summary>The <c>using</c> directives that the new code needs.</summary>
    public SortedDictionary<string, TextChange> Imports { get; } = new(StringComparer.Ordinal);

    /// <summary>One part as it is, or several in parentheses, as for a tuple or a lambda's parameters.</summary>
    public static string AsOne(IEnumerable<string> parts) => parts.ToList() is var list && list.Count == 1 ? list[0] : $"({string.Join(", ", list)})";

    /// <summary>The first of the names that neither hides anything in the scope nor is hidden, or else one with a number.</summary>
    public string Fresh(TextSpan scope, params IEnumerable<string> wanted)
    {
        var numbered = Enumerable.Range(2, int.MaxValue - 2).Select(number => wanted.First() + number.ToString(CultureInfo.InvariantCulture));
        var name = wanted.Concat(numbered).First(name => !reservations.IsTaken(name, scope) && !IsUsed(name, scope));
        reservations.Take(name, scope);
        return name;
    }

    public string Spell(ITypeSymbol type)
    {
        var position = site.Closure.SpanStart;
        var format = site.Model.GetNullableContext(position).AnnotationsEnabled() ? Annotated : Plain;
        var (written, qualifier) = (new List<string>(), 0);
        foreach (var part in type.ToMinimalDisplayParts(site.Model, position, format))
        {
            if (qualifier > 0 && part.Symbol is INamedTypeSymbol named && UsingDirectives.For(named, site) is { } directive)
            {
                Imports[named.ContainingNamespace.ToDisplayString()] = directive;
                written.RemoveRange(written.Count - qualifier, qualifier);
            }

            var isQualifier = part.Symbol is INamespaceSymbol || qualifier > 0 && part.ToString() is "." or "::";
            qualifier = isQualifier ? qualifier + 1 : 0;
            written.Add(part.ToString());
        }

        return string.Concat(written);
    }

    /// <summary>The type with which to declare a local that holds the variable's value.</summary>
    public string LocalType(CapturedVariable variable) =>
        !variable.HasNamedType || AllowsVar(variable.Type!) ? "var" : Spell(SignatureTypes.OfValue(site, variable));

    /// <summary>Whether the project's style allows <c>var</c> for a local of this type, which it does unless it says otherwise.</summary>
    public bool AllowsVar(ITypeSymbol type, bool isApparent = false)
    {
        var isBuiltIn = type.SpecialType is SpecialType.System_Object or (>= SpecialType.System_Boolean and <= SpecialType.System_String);
        return Allows(isBuiltIn ? "csharp_style_var_for_built_in_types"
            : isApparent ? "csharp_style_var_when_type_is_apparent"
            : "csharp_style_var_elsewhere");
    }

    public bool Allows(string style) =>
        !site.Options.TryGetValue(style, out var value) || !value.TrimStart().StartsWith("false", StringComparison.OrdinalIgnoreCase);

    private bool IsUsed(string name, TextSpan scope)
    {
        var isUsed = site.Member.Span.Contains(scope)
            ? site.Member.Identifiers(name, scope).Any() || site.Member.Inactive.SelectMany(InactiveCode.WordsOf).Contains(name)
            : FileIndex.Of(site.Model.SyntaxTree) is var file && (file.Identifiers.Contains(name) || file.InactiveWords.Contains(name));
        return isUsed || !site.Model.LookupSymbols(site.Closure.SpanStart, name: name).IsEmpty;
    }
}
