using ClosureCapture.Analyzers.Captures;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;

namespace ClosureCapture.Analyzers.Rules;

/// <summary>The loops of one member, as its author sees them.</summary>
internal sealed class Loops(MemberCaptures captures)
{
    private readonly Dictionary<IOperation, List<Loop>> around = [];

    /// <summary>The loops of the innermost function that repeat the operation, the smallest first.</summary>
    public List<Loop> Around(IOperation operation) =>
        around.TryGetValue(operation, out var loops) ? loops : around[operation] = Find(operation);

    /// <summary>The smallest loop that repeats both the closure's creation and the event.</summary>
    public Loop? Common(Suspect suspect) => Around(suspect.Site.Operation).Find(loop => loop.Repeats(suspect.Event.Operation));

    public static bool IsLoopBody(IOperation closure) =>
        Use.CallTaking(closure) is ({ } call, not null) && Screening.IsLoopMethod(call.TargetMethod.Name);

    private List<Loop> Find(IOperation operation)
    {
        var loops = operation.Enclosing().OfType<ILoopOperation>().Select(static loop => new Loop(RepeatedPart(loop), loop)).ToList();
        foreach (var jump in captures.BackwardJumps)
        {
            if (jump.Enclosing().LastOrDefault() == operation.Enclosing().LastOrDefault())
            {
                loops.Add(new Loop(TextSpan.FromBounds(jump.Target.Locations[0].SourceSpan.Start, jump.Syntax.Span.End), null));
            }
        }

        if ((operation.Enclosing().LastOrDefault() ?? operation).Parent is IAnonymousFunctionOperation lambda && IsLoopBody(lambda))
        {
            loops.Add(new Loop(lambda.Syntax.Span, null));
        }

        return [.. loops.Where(loop => loop.Repeats(operation)).OrderBy(static loop => loop.Repeated.Length)];
    }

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
