using ClosureCapture.CodeFixes.Editing;
using ClosureCapture.CodeFixes.Sites;

namespace ClosureCapture.CodeFixes.Rewrites;

/// <summary><c>Func&lt;int, Action&gt; bind = static i =&gt; () =&gt; Use(i);</c> and then <c>bind(i)</c> in the closure's place.</summary>
internal static class BindFix
{
    public static IEnumerable<Rewrite> Propose(Site site)
    {
        if (site.Language < LanguageVersion.CSharp9
            || Directives.Within(site.Root, site.Closure.Span).Any()
            || Captures.Of(site) is not { SharesState: false, UsesThis: false } captures
            || Types.OfClosure(site) is not { } result
            || site.Model.Compilation.GetTypeByMetadataName($"System.Func`{captures.Values.Count + 1}") is not { } func)
        {
            return [];
        }

        ITypeSymbol[] signature = [.. captures.Values.Select(value => Types.OfValue(site, value)), result];
        var type = site.Spell(func.Construct(signature.ToImmutableArray(), signature.Select(part => part.NullableAnnotation).ToImmutableArray()));
        var name = Names.ForLocals(site).Fresh("bind");
        var parameters = Names.AsOne(captures.Values.Select(value => value.Name));

        // The binder has no state, so any statement around the closure will do, and an expression body can stay one.
        return Slots.Around(site.Closure, site)
            .Where(slot => captures.AreInScopeAt(slot.Node.SpanStart) && Surroundings.AreSameAt(slot.Node.SpanStart, site))
            .Take(2)
            .OrderBy(slot => slot is BodySlot && slot.Node.Parent is LambdaExpressionSyntax ? 1 : 0)
            .Select(slot => new Rewrite(slot.Insert(
                [$"{type} {name} = static {parameters} => {site.Layout.Moved(site.Closure, slot.Indent)};"],
                Replacement.CallInPlaceOfClosure(site, name, captures))));
    }
}
