using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow.Search;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;

namespace ClosureCapture.Analyzers.Rules;

/// <summary>The loops of one member, as its author sees them.</summary>
internal sealed class Loops(MemberCaptures captures, Lazy<MemberFlow> member)
{
    private readonly Dictionary<IOperation, List<Loop>> around = [];

    public bool HasGoto => captures.HasGoto;

    public bool HasGotoLoop => captures.HasGotoLoop;

    /// <summary>The loop statements of the innermost function that repeat the operation, the smallest first.</summary>
    public List<Loop> Around(IOperation operation) =>
        around.TryGetValue(operation, out var loops) ? loops : around[operation] = Find(operation);

    /// <summary>The same, and last the function itself if it is a loop for this variable.</summary>
    public List<Loop> Around(IOperation operation, Closure? host, Variable variable) =>
        IsLoop(host, variable) ? [.. Around(operation), new Loop(host!.Operation.Syntax.Span, null, IsCallback: true)] : Around(operation);

    public List<Loop> Around(Site site, Variable variable) => Around(site.Operation, site.Host, variable);

    /// <summary>The smallest loop that repeats both the closure's creation and the event.</summary>
    public Loop? Common(Suspect suspect) => Around(suspect.Site, suspect.Variable).Find(loop => loop.Repeats(suspect.Event.Operation));

    public Loop? OutermostSharing(Variable variable, Site site) => Around(site, variable).FindLast(loop => loop.Shares(variable));

    /// <summary>
    /// Whether the function runs many times, and makes closures over a variable that its runs share.
    /// A handler that keeps a field up to date is no loop: that is what fields are for.
    /// </summary>
    public bool IsLoop(Closure? function, Variable variable) =>
        function is not null && !variable.IsDeclaredBy(function) && variable.SitesByHost[function].Any()
        && member.Value.Of(function)?.Reentry is { } reentry && !(reentry.IsHandler && variable.Kind == VariableKind.Field);

    private List<Loop> Find(IOperation operation)
    {
        var loops = new List<Loop>();
        var body = operation;
        foreach (var outer in operation.Enclosing())
        {
            body = outer;
            if (outer is ILoopOperation loop && RepeatedPart(loop) is var repeated && repeated.Contains(operation.Syntax.Span))
            {
                loops.Add(new Loop(repeated, loop));
            }
        }

        return HasGotoLoop ? WithJumps(loops, operation, body) : loops;
    }

    private List<Loop> WithJumps(List<Loop> loops, IOperation operation, IOperation body) =>
    [
        .. captures.BackwardJumps
            .Where(jump => jump.Enclosing().LastOrDefault() == body)
            .Select(static jump => new Loop(TextSpan.FromBounds(jump.Target.Locations[0].SourceSpan.Start, jump.Syntax.Span.End), null))
            .Where(loop => loop.Repeats(operation))
            .Concat(loops)
            .OrderBy(static loop => loop.Repeated.Length),
    ];

    private static TextSpan RepeatedPart(ILoopOperation loop)
    {
        var once = loop switch
        {
            IForLoopOperation counted => counted.Before.LastOrDefault(),
            IForEachLoopOperation each => each.Collection,
            _ => null,
        };
        var whole = loop.Syntax.Span;
        return once is null || once.Syntax.Span.End > whole.End ? whole : TextSpan.FromBounds(once.Syntax.Span.End, whole.End);
    }
}
