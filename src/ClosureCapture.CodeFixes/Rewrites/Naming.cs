using System.Text.RegularExpressions;
using ClosureCapture.CodeFixes.Semantics;

namespace ClosureCapture.CodeFixes.Rewrites;

/// <summary>Makes names out of the names in the code.</summary>
internal static class Naming
{
    private static readonly Regex FieldPrefix = new("^[mst]?_+(?=[^_0-9])");
    private static readonly Regex Plural = new("^(?<stem>.{2,}?)(?:(?<y>ies)|(?<=ch|sh|x|ss)es|(?<![sui])s)$");

    /// <summary><c>rowCopy</c>, or <c>row_index_copy</c> where names are written so.</summary>
    public static string CopyOf(CapturedVariable variable)
    {
        var name = variable.IsMember ? Camel(variable.Symbol.Name) : variable.Symbol.Name;
        return name + (name.Trim('_').Contains("_") && !name.Any(char.IsUpper) ? "_copy" : "Copy");
    }

    public static string Pascal(string name) =>
        string.Concat(FieldPrefix.Replace(name, "").Split(['_'], StringSplitOptions.RemoveEmptyEntries)
            .Select(word => char.ToUpperInvariant(word[0]) + word.Substring(1)));

    public static string Camel(string name) =>
        FieldPrefix.Replace(name, "") is { Length: > 0 } bare ? char.ToLowerInvariant(bare[0]) + bare.Substring(1) : name;

    public static string? Singular(ExpressionSyntax collection) =>
        Plural.Match(LastName(collection) ?? "") is { Success: true } match
            ? match.Groups["stem"].Value + (match.Groups["y"].Success ? "y" : "")
            : null;

    public static string? LastName(ExpressionSyntax? expression) => expression switch
    {
        SimpleNameSyntax name => name.Identifier.ValueText,
        MemberAccessExpressionSyntax access => access.Name.Identifier.ValueText,
        MemberBindingExpressionSyntax binding => binding.Name.Identifier.ValueText,
        _ => null,
    };
}
