using ClosureCapture.CodeFixes.Editing;
using ClosureCapture.CodeFixes.Semantics;

namespace ClosureCapture.CodeFixes.Rewrites;

/// <summary>
/// <c>actions.Add(CreateSaveAction(i));</c>. The arguments are read just where the closure was made, so no other write in the
/// statement matters, and the parameters keep the variables' names, so the closure's text stays as it is.
/// </summary>
internal sealed class FactoryFix(FixSite site, FreeVariables free, ITypeSymbol result)
{
    public static IEnumerable<Rewrite> Propose(FixSite site) =>
        !Directives.Within(site.Root, site.Closure.Span).Any() && FreeVariables.Of(site) is { } free && SignatureTypes.OfClosure(site) is { } result
            ? new FactoryFix(site, free, result).Placements()
            : [];

    private IEnumerable<Rewrite> Placements()
    {
        var isStatic = !free.SharesState && !free.UsesThis && site.Language >= LanguageVersion.CSharp8;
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
            .Where(last => free.AreInScopeAt(last.SpanStart) && CodeMotion.IsSafe(last.Span.End, site));
        foreach (var last in ends.Take(2))
        {
            yield return After(last, modifiers, typeParameters: []);
        }

        var points = InsertionPoints.Around(site.Closure, site)
            .Where(point => free.AreInScopeAt(point.Node.SpanStart) && CodeMotion.IsSafe(point.Node.SpanStart, site));
        foreach (var point in points.Take(1))
        {
            yield return new Rewrite(point.ExtentWith(site.Closure), writer =>
                point.Insert([Write(modifiers, [], isLocal: true, point.Indent, writer)], writer.Edits));
        }
    }

    private IEnumerable<Rewrite> AsMethod()
    {
        var member = site.Closure.FirstAncestorOrSelf<MemberDeclarationSyntax>();
        if (free.Borrowed.Count == 0 && member is { Parent: TypeDeclarationSyntax } && CodeMotion.IsSafe(member.Span.End, site))
        {
            var typeParameters = (site.Model.GetDeclaredSymbol(member) as IMethodSymbol)?.TypeParameters.ToArray() ?? [];
            yield return After(member, free.UsesThis ? "private " : "private static ", typeParameters);
        }
    }

    private Rewrite After(SyntaxNode previous, string modifiers, ITypeParameterSymbol[] typeParameters) => new(site.Closure.Span, writer =>
    {
        var (layout, last) = (site.Layout, previous.GetLastToken());
        var indent = layout.IndentAt(previous.SpanStart);
        var declaration = Write(modifiers, typeParameters, isLocal: previous is StatementSyntax, indent, writer);
        _ = Layout.EndsLine(last)
            ? writer.Edits.Insert(Layout.EndOf(last), layout.NewLine + layout.NewLine + indent + declaration)
            : writer.Edits.Insert(previous.Span.End, " " + declaration);
    });

    /// <summary>Puts the call in the closure's place.</summary>
    /// <returns>The factory's declaration.</returns>
    private string Write(string modifiers, ITypeParameterSymbol[] typeParameters, bool isLocal, string indent, CodeWriter writer)
    {
        var (layout, file) = (site.Layout, FileIndex.Of(site.Model.SyntaxTree));
        var isCamelCase = isLocal ? file.LocalFunctionsAreCamelCase : file.PrivateMethodsAreCamelCase;
        var wanted = FactoryName.For(site, result).Select(name => isCamelCase ? Naming.Camel(name) : name);
        var callee = writer.Fresh(isLocal ? site.Member.Span : site.Root.FullSpan, wanted) + Generics.List(writer, typeParameters);
        Replacement.CallInPlaceOfClosure(site, callee, free, writer.Edits);

        var inner = indent + layout.Unit;
        var start = $"{modifiers}{writer.Spell(result)} {callee}(";
        var parameters = string.Join(", ", free.Values.Select(value => $"{writer.Spell(SignatureTypes.OfValue(site, value))} {value.Name}"));
        var rest = $"{parameters}){Generics.Constraints(writer, typeParameters)}";
        var header = start + (layout.Fits(indent + start + rest + " =>") ? "" : layout.NewLine + inner) + rest;
        var mayUseArrow = site.Language >= LanguageVersion.CSharp6
            && writer.Allows(isLocal ? "csharp_style_expression_bodied_local_functions" : "csharp_style_expression_bodied_methods");
        return mayUseArrow && layout.LinesOf(site.Closure) == 1
            ? layout.Continued(header + " =>", site.Closure, indent) + ";"
            : $"{header}{layout.OpenBrace(indent)}{layout.NewLine}{inner}return {layout.Moved(site.Closure, inner)};{layout.NewLine}{indent}}}";
    }
}
