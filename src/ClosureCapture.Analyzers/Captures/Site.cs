using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Captures;

/// <summary>A place where a lambda is written, or a local function is called or turned into a delegate.</summary>
/// <param name="Host">The closure that contains the place, or null for the member's own body.</param>
internal sealed record Site(Closure Closure, Closure? Host, IOperation Operation)
{
    public bool IsCall => Operation is IInvocationOperation;

    /// <summary>The closure becomes an event's handler, or the value of a field or property.</summary>
    public bool IsInstallation => Operation.Consumer() is IEventAssignmentOperation or IAssignmentOperation { Target: IMemberReferenceOperation };
}
