using ClosureCapture.CodeFixes.Editing;
using ClosureCapture.CodeFixes.Semantics;

namespace ClosureCapture.CodeFixes.Rewrites;

/// <summary>
/// <c>var iCopy = i;</c> before the closure's statement. The copy must be a new variable for each closure, and hold the value
/// that the original has when the closure is made.
/// </summary>
internal static class CopyFix
{
    public static string Title(FixSite site, string names) => site switch
    {
        { Wrap: { } wrap } => $"Capture a copy of '{wrap.Assignment.Left}'",
        { Redeclared.Count: 0 } => $"Capture a copy of {names}",
        { Late.Count: 0 } => $"Declare {names} inside the loop",
        _ => $"Give each iteration its own {names}",
    };

    public static IEnumerable<Rewrite> Propose(FixSite site)
    {
        var copies = site switch
        {
            { Wrap: { } wrap } => OfWrappedTarget(site, wrap),
            { Late.Count: 0 } => [new Rewrite(site.Closure.Span, _ => { })],
            { Readers.Declarations.Count: 0 } => BeforeClosure(site),
            _ => BeforeLocalFunctions(site),
        };
        return site.Redeclared.Count == 0
            ? copies
            : copies.SelectMany(copy => new[] { Redeclaring(copy, asDefault: false, site), Redeclaring(copy, asDefault: true, site) });
    }

    private static Rewrite Redeclaring(Rewrite copy, bool asDefault, FixSite site) => copy with
    {
        Extent = Around(site.Redeclared.Select(RedeclarationFix.ExtentOf).Append(copy.Extent)),
        Hoisted = [.. copy.Hoisted, .. asDefault ? site.Redeclared.Select(moved => moved.Variable.Declaration!) : []],
        Write = writer =>
        {
            foreach (var moved in site.Redeclared)
            {
                RedeclarationFix.Write(moved, asDefault, site, writer);
            }

            copy.Write(writer);
        },
    };

    // An earlier copy may not compile here: it knows nothing of a null check that came after it.
    private static IEnumerable<Rewrite> BeforeClosure(FixSite site) =>
        PointsBefore(site)
            .Where(point => !site.Late.Any(variable => variable.MayChangeBetween(point.Node, site.Closure)))
            .SelectMany(point => new[] { Declare(site, point, [site.Closure], share: true), Declare(site, point, [site.Closure], share: false) });

    private static IEnumerable<Rewrite> OfWrappedTarget(FixSite site, SelfWrap wrap) =>
        PointsBefore(site).Take(1).Select(point => new Rewrite(wrap.Assignment.Span, writer =>
        {
            var target = wrap.Assignment.Left;
            var noun = target is ElementAccessExpressionSyntax element ? Naming.Singular(element.Expression) : Naming.LastName(target);
            var name = writer.Fresh(point.Scope, "previous" + Naming.Pascal(noun ?? ""));
            var type = site.Model.GetTypeInfo(wrap.Reads[0]).Type!;
            foreach (var read in wrap.Reads)
            {
                writer.Edits.Replace(read.Span, name);
            }

            point.Insert([$"{(writer.AllowsVar(type) ? "var" : writer.Spell(type))} {name} = {target};"], writer.Edits);
        })
        { Hoisted = wrap.Reads });

    // The second point is the one inside an `else if`.
    private static IEnumerable<InsertionPoint> PointsBefore(FixSite site) =>
        InsertionPoints.Around(site.Closure, site)
            .TakeWhile(point => EnclosingFunction.Of(point.Node) == EnclosingFunction.Of(site.Closure))
            .Take(2)
            .Select(point => WithScopeOfItsOwn(point, site))
            .OfType<InsertionPoint>();

    /// <summary>Makes the local functions read the copy, where that changes nothing for their other callers.</summary>
    private static IEnumerable<Rewrite> BeforeLocalFunctions(FixSite site)
    {
        var readers = site.Readers;
        List<SyntaxNode> bodies = [.. readers.Declarations.Append(site.Closure).Distinct()];
        var entries = readers.Entries.Where(use => !site.Closure.Contains(use.Name)).ToList();
        List<SyntaxNode> moments = [.. entries.Select(use => use.Node), .. new[] { site.Closure }.OfType<ExpressionSyntax>()];
        List<SyntaxNode> all = [.. bodies, .. moments];

        var first = all.OrderBy(node => node.SpanStart).First();
        var anchor = first.AncestorsAndSelf().OfType<StatementSyntax>()
            .FirstOrDefault(statement => ListAround(statement) is { } list && all.TrueForAll(list.Contains));
        if (anchor is not null
            && !BackEdges.RepeatsInOneScope(anchor, site.Member)
            && Directives.AreBalanced(site.Root, TextSpan.FromBounds(anchor.SpanStart, all.Max(node => node.Span.End)))
            && entries.TrueForAll(use => use.Function == site.Closure || readers.RunsAtOnce(use))
            && !site.Late.Any(variable => variable.HasHiddenWrites && entries.Exists(readers.RunsAtOnce))
            && moments.TrueForAll(moment => EnclosingFunction.Of(moment) == EnclosingFunction.Of(anchor))
            && !moments.Exists(moment => site.Late.Any(variable => variable.MayChangeBetween(anchor, moment))))
        {
            var point = new BeforeStatement(anchor, site.Layout);
            yield return Declare(site, point, bodies, share: false) with { Extent = Around(all.Select(node => node.Span)) };
        }
    }

    private static SyntaxNode? ListAround(StatementSyntax statement) =>
        statement.Parent is GlobalStatementSyntax global ? global.Parent
            : statement.Parent is BlockSyntax or SwitchSectionSyntax ? statement.Parent
            : null;

    /// <returns>Null if the braces that a <c>goto</c> loop calls for would hide a variable from later statements.</returns>
    private static InsertionPoint? WithScopeOfItsOwn(InsertionPoint point, FixSite site)
    {
        if (point.Node is not StatementSyntax statement || !BackEdges.RepeatsInOneScope(statement, site.Member))
        {
            return point;
        }

        var declares = statement.DescendantNodes(node => node is not AnonymousFunctionExpressionSyntax)
            .Any(node => node is VariableDeclaratorSyntax or SingleVariableDesignationSyntax);
        return declares ? null : new BeforeStatement(statement, site.Layout, ownBlock: true);
    }

    private static TextSpan Around(IEnumerable<TextSpan> spans) =>
        spans.Aggregate((first, second) => TextSpan.FromBounds(Math.Min(first.Start, second.Start), Math.Max(first.End, second.End)));

    private static Rewrite Declare(FixSite site, InsertionPoint point, List<SyntaxNode> bodies, bool share)
    {
        return new Rewrite(point.ExtentWith(site.Closure), Write)
        {
            Hoisted = [.. site.Late.Where(variable => variable.IsMember).SelectMany(ReadsOf).Select(NameBinding.WithQualifier)],
        };

        IEnumerable<SimpleNameSyntax> ReadsOf(CapturedVariable variable) => bodies.SelectMany(variable.UsesIn).Distinct();

        void Write(CodeWriter writer)
        {
            var declarations = new List<string>();
            foreach (var variable in site.Late)
            {
                var copy = share ? EarlierCopy.Of(variable, site, point, writer.Reservations) : null;
                if (copy is null)
                {
                    copy = writer.Fresh(point.Scope, Naming.CopyOf(variable));
                    writer.Reservations.AddCopy(variable, copy, point);
                    declarations.Add($"{writer.LocalType(variable)} {copy} = {NameBinding.WithQualifier(ReadsOf(variable).First())};");
                }

                Renaming.Replace(ReadsOf(variable), copy, site.Model, writer.Edits);
            }

            if (declarations.Count > 0)
            {
                point.Insert(declarations, writer.Edits);
            }
        }
    }
}
