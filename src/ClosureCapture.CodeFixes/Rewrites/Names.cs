using System.Globalization;
using ClosureCapture.CodeFixes.Sites;

namespace ClosureCapture.CodeFixes.Rewrites;

/// <summary>Makes names that neither hide anything nor are hidden.</summary>
internal sealed class Names
{
    private readonly Site site;
    private readonly HashSet<string> taken;

    /// <param name="scope">The code in which a new name must not occur yet, in any build configuration.</param>
    private Names(Site site, IEnumerable<SyntaxNode> scope, IEnumerable<SyntaxTrivia> inactive)
    {
        this.site = site;
        var identifiers = scope.SelectMany(node => node.DescendantTokens()).Where(token => token.IsKind(SyntaxKind.IdentifierToken));
        taken = [.. identifiers.Select(token => token.ValueText), .. inactive.SelectMany(InactiveCode.WordsOf)];
    }

    public static Names ForClosure(Site site) => new(site, [site.Closure], InactiveCode.In(site.Closure));

    public static Names ForLocals(Site site)
    {
        var member = Functions.MemberAround(site.Closure);
        return new(site, member, InactiveCode.InMember(member));
    }

    public static Names ForMethods(Site site) => new(site, [site.Root], InactiveCode.In(site.Root));

    public static string CopyOf(Variable variable) => variable.Symbol.Name + "Copy";

    /// <summary>One part as it is, or several in parentheses, as for a tuple or a lambda's parameters.</summary>
    public static string AsOne(IEnumerable<string> parts) => parts.ToList() is var list && list.Count == 1 ? list[0] : $"({string.Join(", ", list)})";

    /// <summary><paramref name="wanted"/>, or the same with the lowest number that makes it new.</summary>
    public string Fresh(string wanted)
    {
        var name = wanted;
        for (var number = 2; !taken.Add(name) || !site.Model.LookupSymbols(site.Closure.SpanStart, name: name).IsEmpty; number++)
        {
            name = wanted + number.ToString(CultureInfo.InvariantCulture);
        }

        return name;
    }
}
