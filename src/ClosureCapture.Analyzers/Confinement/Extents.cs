using System.Collections.Concurrent;
using ClosureCapture.Analyzers.Calls;
using ClosureCapture.Analyzers.Captures;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Confinement;

/// <summary>
/// Finds, for the lambdas of one member, a piece of code that they cannot outlive. It needs no graph, so a project in which
/// nothing keeps a suspect closure never pays for the flow analysis.
/// </summary>
/// <param name="usedUp">What is known of the compilation's methods; all members share it.</param>
internal sealed class Extents(Callees callees, Bodies bodies, ConcurrentDictionary<Handover, bool> usedUp)
{
    // This also ends the trail of a recursive method.
    private const int DeepestHandover = 4;

    private readonly Dictionary<Closure, IOperation?> known = [];
    private readonly Dictionary<IOperation, ILookup<ISymbol?, IOperation>> mentionsByRoot = [];

    /// <returns>Null if the closure may outlive the code around it, which only the flow analysis can tell.</returns>
    public IOperation? Of(Closure closure)
    {
        if (!closure.IsLocalFunction && !known.ContainsKey(closure))
        {
            var trail = new Trail(this, callees, null);
            known[closure] = trail.Ends(closure.Operation, closure.Symbol.IsAsync ? Carrier.AsyncDelegate : Carrier.Delegate) ? trail.Extent : null;
        }

        return known.TryGetValue(closure, out var extent) ? extent : null;
    }

    /// <summary>Whether the method lets the carrier go nowhere but into the task or the lazy sequence that it returns.</summary>
    public bool IsUsedUp(Handover handover) => handover.Depth <= DeepestHandover && usedUp.GetOrAdd(handover, ReadBody);

    public IEnumerable<IOperation> MentionsOf(ISymbol variable, IOperation root)
    {
        if (!mentionsByRoot.TryGetValue(root, out var mentions))
        {
            mentionsByRoot[root] = mentions = root.Descendants().ToLookup(Operations.NamedVariable, SymbolEqualityComparer.Default);
        }

        return mentions[variable];
    }

    private bool ReadBody(Handover handover) =>
        handover.Parameter.ContainingSymbol is IMethodSymbol { MethodKind: not MethodKind.LocalFunction } method
        && bodies.Of(method) is { } body && new Trail(this, callees, handover).EndsIn(body, handover.Parameter, handover.Carrier);
}
