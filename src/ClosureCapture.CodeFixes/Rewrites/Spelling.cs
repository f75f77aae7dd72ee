using ClosureCapture.CodeFixes.Sites;

namespace ClosureCapture.CodeFixes.Rewrites;

/// <summary>Writes a type as the code around the closure would.</summary>
internal static class Spelling
{
    private static readonly SymbolDisplayFormat Plain = SymbolDisplayFormat.MinimallyQualifiedFormat.WithMiscellaneousOptions(
        SymbolDisplayMiscellaneousOptions.UseSpecialTypes | SymbolDisplayMiscellaneousOptions.EscapeKeywordIdentifiers);

    private static readonly SymbolDisplayFormat Annotated =
        Plain.AddMiscellaneousOptions(SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier);

    public static string Spell(this Site site, ITypeSymbol type)
    {
        var position = site.Closure.SpanStart;
        return type.ToMinimalDisplayString(site.Model, position, site.Model.GetNullableContext(position).AnnotationsEnabled() ? Annotated : Plain);
    }

    /// <summary>Whether the project's style allows <c>var</c> for a local of this type, which it does unless it says otherwise.</summary>
    public static bool AllowsVar(this Site site, ITypeSymbol type, bool isApparent = false)
    {
        var isBuiltIn = type.SpecialType is SpecialType.System_Object or (>= SpecialType.System_Boolean and <= SpecialType.System_String);
        var key = isBuiltIn ? "csharp_style_var_for_built_in_types"
            : isApparent ? "csharp_style_var_when_type_is_apparent"
            : "csharp_style_var_elsewhere";
        return !site.Options.TryGetValue(key, out var value) || !value.TrimStart().StartsWith("false", StringComparison.OrdinalIgnoreCase);
    }
}
