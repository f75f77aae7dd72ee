using ClosureCapture.CodeFixes.Editing;
using ClosureCapture.CodeFixes.Semantics;

namespace ClosureCapture.CodeFixes.Rewrites;

/// <summary>Declares a variable inside the loop, so that a closure sees what its own iteration assigns below it.</summary>
internal static class RedeclarationFix
{
    /// <param name="asDefault">Whether the new variable starts as <c>default</c>, which tells the analyzer that it is yet to be assigned.</param>
    public static void Write(Redeclaration moved, bool asDefault, FixSite site, CodeWriter writer)
    {
        var (variable, body) = moved;
        var declarator = (VariableDeclaratorSyntax)variable.Declaration!;
        var point = new BeforeStatement(body.Statements[0], site.Layout);
        var canMove = declarator.Parent!.Parent is LocalDeclarationStatementSyntax statement
            && site.Member.Identifiers(variable.Symbol.Name, BackEdges.ScopeOf(statement).Span)
                .All(name => body.Span.Contains(name.Span) || name == declarator.Identifier)
            && declarator.DescendantNodes().OfType<IdentifierNameSyntax>().All(name => site.Model.GetSymbolInfo(name).Symbol is not ILocalSymbol)
            && !Directives.Within(site.Root, TextSpan.FromBounds(statement.SpanStart, point.Node.SpanStart)).Any();

        var name = canMove ? variable.Name : writer.Fresh(body.Span, Naming.CopyOf(variable));
        var declaration = asDefault ? AsDefault(variable, name, site, writer)
            : canMove ? $"{((VariableDeclarationSyntax)declarator.Parent).Type} {site.Layout.Moved(declarator, point.Indent)};"
            : $"{writer.LocalType(variable)} {name} = {variable.Name};";
        if (canMove)
        {
            var comment = Remove(declarator, site.Layout, writer.Edits, keepsComment: !site.Layout.StartsLine(point.Node.SpanStart));
            point.Insert([declaration + comment], writer.Edits);
        }
        else
        {
            point.Insert([declaration], writer.Edits);
            Renaming.Replace(variable.UsesIn(body), name, site.Model, writer.Edits);
        }
    }

    public static TextSpan ExtentOf(Redeclaration moved) => TextSpan.FromBounds(moved.Variable.Declaration!.Parent!.SpanStart, moved.Body.Span.End);

    private static string AsDefault(CapturedVariable variable, string name, FixSite site, CodeWriter writer)
    {
        var type = SignatureTypes.OfValue(site, variable);
        var isChecked = site.Model.GetNullableContext(site.Closure.SpanStart).WarningsEnabled();
        var value = type.IsReferenceType ? "null" : site.Language >= LanguageVersion.CSharp7_1 ? "default" : $"default({writer.Spell(type)})";
        var forgives = isChecked && !type.IsValueType && type.NullableAnnotation != NullableAnnotation.Annotated;
        return $"{writer.Spell(type)} {name} = {value}{(forgives ? "!" : "")};";
    }

    /// <returns>The comment at the end of the line, if that goes with the declaration.</returns>
    private static string Remove(VariableDeclaratorSyntax declarator, Layout layout, Edits edits, bool keepsComment)
    {
        var all = ((VariableDeclarationSyntax)declarator.Parent!).Variables;
        if (all.Count > 1)
        {
            var index = all.IndexOf(declarator);
            var (start, end) = index == 0 ? (declarator.SpanStart, all[1].SpanStart) : (all[index - 1].Span.End, declarator.Span.End);
            edits.Replace(TextSpan.FromBounds(start, end), "");
            return "";
        }

        var statement = declarator.Parent.Parent!;
        var comment = statement.GetTrailingTrivia().ToFullString().TrimEnd();
        if (layout.StartsLine(statement.SpanStart) && Layout.EndsLine(statement.GetLastToken()) && (comment.Length == 0 || !keepsComment))
        {
            edits.Replace(TextSpan.FromBounds(statement.SpanStart - layout.IndentAt(statement.SpanStart).Length, statement.FullSpan.End), "");
            return comment;
        }

        var space = statement.GetTrailingTrivia().TakeWhile(trivia => trivia.IsKind(SyntaxKind.WhitespaceTrivia)).Sum(trivia => trivia.Span.Length);
        edits.Replace(new TextSpan(statement.SpanStart, statement.Span.Length + space), "");
        return "";
    }
}
