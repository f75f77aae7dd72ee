using ClosureCapture.CodeFixes.Editing;
using ClosureCapture.CodeFixes.Sites;

namespace ClosureCapture.CodeFixes.Rewrites;

/// <summary>
/// <c>actions.Add(CreateAction(i));</c>. The arguments are read just where the closure was made, so no other write in the
/// statement matters, and the parameters keep the variables' names, so the closure's text stays as it is.
/// </summary>
internal sealed class FactoryFix(Site site, Captures captures, ITypeSymbol result)
{
    private readonly string name = Names.ForMethods(site).Fresh(FactoryName.For(site, result));

    public static IEnumerable<Rewrite> Propose(Site site) =>
        !Directives.Within(site.Root, site.Closure.Span).Any() && Captures.Of(site) is { } captures && Types.OfClosure(site) is { } result
            ? new FactoryFix(site, captures, result).Placements()
            : [];

    private IEnumerable<Rewrite> Placements()
    {
        var isStatic = !captures.SharesState && !captures.UsesThis && site.Language >= LanguageVersion.CSharp8;
        var asLocal = site.Language >= LanguageVersion.CSharp7 ? AsLocalFunction(isStatic ? "static " : "") : [];
        return isStatic ? asLocal.Concat(AsMethod()) : AsMethod().Concat(asLocal);
    }

    /// <summary>At the end of the outermost block that sees all that the closure borrows, or else beside the closure's statement.</summary>
    private IEnumerable<Rewrite> AsLocalFunction(string modifiers)
    {
        var lasts = site.Closure.Ancestors().Select(outer => outer switch
        {
            BlockSyntax block => block.Statements.Last(),
            CompilationUnitSyntax unit when site.Closure.Ancestors().Any(inner => inner is GlobalStatementSyntax) =>
                unit.Members.OfType<GlobalStatementSyntax>().Last().Statement,
            _ => null,
        });
        var ends = lasts.OfType<StatementSyntax>().Reverse()
            .Where(last => captures.AreInScopeAt(last.SpanStart) && Surroundings.AreSameAt(last.Span.End, site));
        foreach (var last in ends.Take(2))
        {
            yield return After(last, modifiers, typeParameters: []);
        }

        var slots = Slots.Around(site.Closure, site)
            .Where(slot => captures.AreInScopeAt(slot.Node.SpanStart) && Surroundings.AreSameAt(slot.Node.SpanStart, site));
        foreach (var slot in slots.Take(1))
        {
            yield return new Rewrite(slot.Insert([Declaration(modifiers, [], slot.Indent)], Call([])));
        }
    }

    private IEnumerable<Rewrite> AsMethod()
    {
        var member = site.Closure.FirstAncestorOrSelf<MemberDeclarationSyntax>();
        if (captures.Borrowed.Count == 0 && member is { Parent: TypeDeclarationSyntax } && Surroundings.AreSameAt(member.Span.End, site))
        {
            var typeParameters = (site.Model.GetDeclaredSymbol(member) as IMethodSymbol)?.TypeParameters.ToArray() ?? [];
            yield return After(member, captures.UsesThis ? "private " : "private static ", typeParameters);
        }
    }

    private Rewrite After(SyntaxNode previous, string modifiers, ITypeParameterSymbol[] typeParameters)
    {
        var (layout, last) = (site.Layout, previous.GetLastToken());
        var indent = layout.IndentAt(previous.SpanStart);
        var declaration = Declaration(modifiers, typeParameters, indent);
        return new Rewrite(Layout.EndsLine(last)
            ? Call(typeParameters).Insert(Layout.EndOf(last), layout.NewLine + layout.NewLine + indent + declaration)
            : Call(typeParameters).Insert(previous.Span.End, " " + declaration));
    }

    private Edits Call(ITypeParameterSymbol[] typeParameters) =>
        Replacement.CallInPlaceOfClosure(site, name + Generics.List(site, typeParameters), captures);

    private string Declaration(string modifiers, ITypeParameterSymbol[] typeParameters, string indent)
    {
        var layout = site.Layout;
        var parameters = captures.Values.Select(value => $"{site.Spell(Types.OfValue(site, value))} {value.Name}");
        var signature = $"{name}{Generics.List(site, typeParameters)}({string.Join(", ", parameters)})";
        var header = $"{modifiers}{site.Spell(result)} {signature}{Generics.Constraints(site, typeParameters)}";
        if (!layout.SpansLines(site.Closure) && site.Language >= LanguageVersion.CSharp6)
        {
            return $"{header} => {site.Closure};";
        }

        var inner = indent + layout.Unit;
        return $"{header}{layout.OpenBrace(indent)}{layout.NewLine}{inner}return {layout.Moved(site.Closure, inner)};{layout.NewLine}{indent}}}";
    }
}
