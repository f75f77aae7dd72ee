using ClosureCapture.CodeFixes.Editing;
using ClosureCapture.CodeFixes.Semantics;

namespace ClosureCapture.CodeFixes.Rewrites;

/// <summary><c>Func&lt;int, Action&gt; bind = static i =&gt; () =&gt; Use(i);</c> and then <c>bind(i)</c> in the closure's place.</summary>
internal static class BindFix
{
    // Beyond these, a lambda that returns a lambda is harder to read than the bug.
    private const int MostValues = 3;
    private const int MostLines = 8;

    public static IEnumerable<Rewrite> Propose(FixSite site)
    {
        if (site.Language < LanguageVersion.CSharp9
            || Directives.Within(site.Root, site.Closure.Span).Any()
            || site.Layout.LinesOf(site.Closure) > MostLines
            || FreeVariables.Of(site) is not { SharesState: false, UsesThis: false, Values.Count: <= MostValues } free
            || SignatureTypes.OfClosure(site) is not { } result
            || site.Model.Compilation.GetTypeByMetadataName($"System.Func`{free.Values.Count + 1}") is not { } func)
        {
            return [];
        }

        // The binder has no state, so any statement around the closure will do, and an expression body can stay one.
        return InsertionPoints.Around(site.Closure, site)
            .Where(point => free.AreInScopeAt(point.Node.SpanStart) && CodeMotion.IsSafe(point.Node.SpanStart, site))
            .Take(2)
            .OrderBy(point => point is BeforeExpressionBody && point.Node.Parent is LambdaExpressionSyntax ? 1 : 0)
            .Select(point => new Rewrite(point.ExtentWith(site.Closure), writer => Write(point, writer)));

        void Write(InsertionPoint point, CodeWriter writer)
        {
            ITypeSymbol[] signature = [.. free.Values.Select(value => SignatureTypes.OfValue(site, value)), result];
            var type = func.Construct(signature.ToImmutableArray(), signature.Select(part => part.NullableAnnotation).ToImmutableArray());
            var name = writer.Fresh(point.Scope, FactoryName.For(site, result).Select(Naming.Camel).Prepend("bind"));
            var head = $"{writer.Spell(type)} {name} = static {CodeWriter.AsOne(free.Values.Select(value => value.Name))} =>";
            Replacement.CallInPlaceOfClosure(site, name, free, writer.Edits);
            point.Insert([site.Layout.Continued(head, site.Closure, point.Indent) + ";"], writer.Edits);
        }
    }
}
