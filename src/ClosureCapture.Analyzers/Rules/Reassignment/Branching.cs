using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Rules.Intent;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules.Reassignment;

internal static class Branching
{
    /// <summary>Whether an iteration can make the closure and not make the write.</summary>
    public static bool IsConditional(IOperation write, Site site, Loop loop) =>
        write.Enclosing().TakeWhile(loop.Repeats).Any(outer => outer is ISwitchCaseOperation or ICatchClauseOperation && !outer.Contains(site.Operation))
        || Guards.TestsBefore(write).TakeWhile(passed => loop.Repeats(passed.Test)).Except(Guards.TestsBefore(site.Operation)).Any();
}
