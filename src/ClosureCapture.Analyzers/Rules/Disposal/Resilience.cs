using ClosureCapture.Analyzers.Callees;
using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Graph;
using ClosureCapture.Analyzers.Graph.Source;
using ClosureCapture.Analyzers.Rules.Intent;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules.Disposal;

/// <summary>The signs, inside a closure, that it can do with a resource that is disposed.</summary>
internal static class Resilience
{
    public static bool ExpectsDisposal(Use read, Suspect suspect) =>
        WorksAfterDisposal(read, suspect.Flow.Graph)
        || (Checks.IsNullCheck(read) && read.Variable.Uses.Exists(Placeholders.AssignsNull))
        || read.Reference.Enclosing().OfType<ITryOperation>().Any(attempt =>
            attempt.Body.Contains(read.Reference) && attempt.Catches.Any(handler => Absorbs(handler, read, suspect)));

    /// <summary><c>if (sink.IsOpen) …</c> excuses every read. In the base library, such a property is about something else.</summary>
    public static bool AsksForState(Use read) =>
        read.Reference.Parent is IPropertyReferenceOperation { Type.SpecialType: SpecialType.System_Boolean, Property: var state }
        && read.Reference.Innermost<IConditionalOperation>()?.Condition.Contains(read.Reference) == true
        && (state.Name == "IsDisposed" || (state.Name.StartsWith("Is", StringComparison.Ordinal) && !state.ContainingType.BuildsOnBaseLibrary()));

    private static bool WorksAfterDisposal(Use read, FunctionGraph graph) => read.Reference.Parent switch
    {
        IFieldReferenceOperation field => field.Type.IsPlainData(),
        IPropertyReferenceOperation { Property.Name: "IsDisposed" or nameof(CancellationToken.IsCancellationRequested) } => true,
        IPropertyReferenceOperation { Property: var property } =>
            property.Type.IsPlainData() && graph.IsInSameAssembly(property) && IsAutoProperty(property),
        IInvocationOperation call => call.TargetMethod.Has(Trait.Survives),
        _ => false,
    };

    private static bool IsAutoProperty(IPropertySymbol property) =>
        property.ContainingType.GetMembers().OfType<IFieldSymbol>().Any(field => field.AssociatedSymbol.IsSameAs(property));

    private static bool Absorbs(ICatchClauseOperation handler, Use read, Suspect suspect)
    {
        var isSilent = handler.Handler.Operations.All(static statement => statement is IReturnOperation { ReturnedValue: null } or IBranchOperation);
        return handler.ExceptionType.Name is nameof(Exception) or nameof(Object) or nameof(ObjectDisposedException)
            && (isSilent || InterruptsWorker(read, suspect));
    }

    // Closing a socket by hand is the usual way to end a worker that loops on it, or that has been given time to block on it.
    private static bool InterruptsWorker(Use read, Suspect suspect) =>
        suspect.Event.Operation is IInvocationOperation
        && (read.Reference.Enclosing().Any(static outer => outer is IWhileLoopOperation) || new Interval(suspect).HasPause);
}
