using ClosureCapture.CodeFixes.Editing;
using ClosureCapture.CodeFixes.Sites;

namespace ClosureCapture.CodeFixes.Rewrites;

/// <summary>
/// <c>var iCopy = i;</c> before the closure's statement. The copy must be a new variable for each closure, and hold the value
/// that the original has when the closure is made.
/// </summary>
internal static class CopyFix
{
    public static IEnumerable<Rewrite> Propose(Site site) => site.Readers.Declarations.Count == 0 ? BeforeClosure(site) : BeforeLocalFunctions(site);

    private static IEnumerable<Rewrite> BeforeClosure(Site site)
    {
        var function = Functions.Around(site.Closure);

        // The second slot is the one inside an `else if`.
        return Slots.Around(site.Closure, site)
            .TakeWhile(slot => Functions.Around(slot.Node) == function)
            .Take(2)
            .Where(slot => !site.Late.Any(variable => variable.MayChangeBetween(slot.Node, site.Closure)))
            .Select(slot => WithScopeOfItsOwn(slot, site))
            .OfType<Slot>()
            .SelectMany(slot => SharedOrOwn(site, slot));
    }

    // An earlier copy may not compile here: it knows nothing of a null check that came after it.
    private static IEnumerable<Rewrite> SharedOrOwn(Site site, Slot slot)
    {
        if (site.Late.Any(variable => EarlierCopy.Of(variable, site, slot) is not null))
        {
            yield return Declare(site, slot, [site.Closure], share: true);
        }

        yield return Declare(site, slot, [site.Closure], share: false);
    }

    /// <summary>Makes the local functions read the copy, where that changes nothing for their other callers.</summary>
    private static IEnumerable<Rewrite> BeforeLocalFunctions(Site site)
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
            && !Repetition.RepeatsInOneScope(anchor)
            && !readers.MayBeCompared(entries)
            && Directives.AreBalanced(site.Root, TextSpan.FromBounds(anchor.SpanStart, all.Max(node => node.Span.End)))
            && entries.TrueForAll(use => use.Function == site.Closure || readers.RunsAtOnce(use))
            && !site.Late.Any(variable => variable.HasHiddenWrites && entries.Exists(readers.RunsAtOnce))
            && moments.TrueForAll(moment => Functions.Around(moment) == Functions.Around(anchor))
            && !moments.Exists(moment => site.Late.Any(variable => variable.MayChangeBetween(anchor, moment))))
        {
            yield return Declare(site, new StatementSlot(anchor, site.Layout), bodies, share: false);
        }
    }

    private static SyntaxNode? ListAround(StatementSyntax statement) =>
        statement.Parent is GlobalStatementSyntax global ? global.Parent
            : statement.Parent is BlockSyntax or SwitchSectionSyntax ? statement.Parent
            : null;

    /// <returns>Null if the braces that a <c>goto</c> loop calls for would hide a variable from later statements.</returns>
    private static Slot? WithScopeOfItsOwn(Slot slot, Site site)
    {
        if (slot.Node is not StatementSyntax statement || !Repetition.RepeatsInOneScope(statement))
        {
            return slot;
        }

        var declares = statement.DescendantNodes(node => node is not AnonymousFunctionExpressionSyntax)
            .Any(node => node is VariableDeclaratorSyntax or SingleVariableDesignationSyntax);
        return declares ? null : new StatementSlot(statement, site.Layout, ownBlock: true);
    }

    private static Rewrite Declare(Site site, Slot slot, List<SyntaxNode> bodies, bool share)
    {
        var (edits, names, declarations) = (new Edits(), Names.ForLocals(site), new List<string>());
        foreach (var variable in site.Late)
        {
            var copy = share ? EarlierCopy.Of(variable, site, slot) : null;
            if (copy is null)
            {
                copy = names.Fresh(Names.CopyOf(variable));
                var type = !variable.HasNamedType || site.AllowsVar(variable.Type!) ? "var" : site.Spell(Types.OfValue(site, variable));
                declarations.Add($"{type} {copy} = {variable.Name};");
            }

            Renaming.Replace(bodies.SelectMany(variable.UsesIn).Distinct(), copy, site.Model, edits);
        }

        return new Rewrite(declarations.Count == 0 ? edits : slot.Insert(declarations, edits));
    }
}
