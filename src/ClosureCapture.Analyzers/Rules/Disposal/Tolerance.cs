using ClosureCapture.Analyzers.Callees;
using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Graph;
using ClosureCapture.Analyzers.Graph.Source;
using ClosureCapture.Analyzers.Rules.Intent;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules.Disposal;

/// <summary>The signs that a closure can do with a resource that is disposed.</summary>
internal static class Tolerance
{
    /// <summary>It asks the resource for its state, or does nothing that needs it alive.</summary>
    public static bool IsShownBy(List<Use> reads) => reads.Exists(AsksForState) || reads.TrueForAll(WorksAfterDisposal);

    public static bool IsShownFor(Suspect suspect) =>
        IsAborted(suspect.Reads, suspect.Event) || CleansUpFailedStart(suspect) || suspect.Late.Keeper?.Operation.Kind == OperationKind.YieldReturn
        || suspect.Reads.TrueForAll(read =>
            WorksAfterDisposal(read) || IsCaught(read, suspect.Event) || (Checks.IsNullCheck(read) && read.Variable.Uses.Exists(Placeholders.AssignsNull)));

    /// <summary>Disposing by hand what the closure also disposes is how an owner aborts it.</summary>
    public static bool IsAborted(List<Use> reads, Event disposal) => disposal.Operation is IInvocationOperation && reads.Exists(DisposalEvents.Disposes);

    public static bool StopsOnCancellation(Suspect suspect) => suspect.Reads.TrueForAll(static read =>
        read.Reference.Enclosing().OfType<IWhileLoopOperation>().Any(static loop => loop.Condition?.DescendantsAndSelf().Any(Checks.AsksForCancellation) == true));

    /// <summary>It makes the resource work, and does not first test state that the owner may set before it disposes.</summary>
    public static bool IsLikelyToFail(Suspect suspect) =>
        suspect.Reads.Find(NeedsLiveObject) is { } first
        && !suspect.Reading.Reader.Operation.Descendants().OfType<IConditionalOperation>().Any(test =>
            test.Condition.EndsBefore(first.Reference) && test.Condition.DescendantsAndSelf().Any(part => IsSharedState(part, suspect.Flow.Graph.Captures)));

    private static bool AsksForState(Use read) =>
        MemberAt(read) is (IPropertySymbol { Type.SpecialType: SpecialType.System_Boolean, GetMethod: { } getter }, var access)
        && access.Consumer() is not (IArgumentOperation or IInterpolationOperation) && getter.Has(Trait.Survives);

    private static bool WorksAfterDisposal(Use read) => MemberAt(read).Member switch
    {
        IFieldSymbol field => field.Type.IsPlainData(),
        IPropertySymbol { GetMethod: { } getter } => (getter.ReturnType.IsPlainData() && !getter.IsAbstract && getter.IsAutomatic()) || getter.Has(Trait.Survives),
        _ => DisposalEvents.Disposes(read) || (read.Call is ({ } call, null) && call.TargetMethod.Has(Trait.Survives | Trait.Stops)),
    };

    // A disposed object refuses to work, but most of its fields and properties go on answering.
    private static bool NeedsLiveObject(Use read) => MemberAt(read) switch
    {
        (IPropertySymbol { GetMethod: { } getter }, _) when getter.Has(Trait.Expires) => true,
        (IFieldSymbol or IPropertySymbol { IsIndexer: false }, var access) => Writes.WriterOf(access) is not null
            || (access.Type.IsDisposable() && !access.Type.IsAwaitable()) || access.Type.Implements(nameof(IQueryable)) || access.Type?.Name == nameof(CancellationToken),
        _ => true,
    };

    /// <summary>The member that is read in <c>x.M</c>, <c>x?.M</c> or <c>x is { M: … }</c>.</summary>
    private static (ISymbol? Member, IOperation Access) MemberAt(Use read) => read.Reference.Parent switch
    {
        IMemberReferenceOperation access => (access.Member, access),
        IConditionalAccessOperation chain when chain.Operation == read.Reference
            && chain.WhenNotNull.Descendants().OfType<IConditionalAccessInstanceOperation>().FirstOrDefault()?.Parent is IMemberReferenceOperation access => (access.Member, access),
        IIsPatternOperation test => (Condition.Of(test).Left.Member, test),
        _ => (null, read.Reference),
    };

    private static bool IsSharedState(IOperation value, MemberCaptures captures) => value switch
    {
        IFieldReferenceOperation field when field.Instance is null || field.Instance.IsThis() => field.Field is { IsReadOnly: false, IsConst: false },
        IPropertyReferenceOperation property => property.Instance.IsThis(),
        _ => value.NamedVariable() is { } name && captures.Variables.TryGetValue(name, out var variable) && variable.Uses.Exists(static use => use.IsReassignment),
    };

    // A handler that reports the exception shows a bug, unless closing the resource by hand is how a worker's loop is ended.
    private static bool IsCaught(Use read, Event disposal) =>
        read.Reference.Enclosing().OfType<ITryOperation>().Where(attempt => attempt.Body.Contains(read.Reference)).SelectMany(static attempt => attempt.Catches)
            .Any(handler => handler.ExceptionType.Name is nameof(Exception) or nameof(Object) or nameof(ObjectDisposedException)
                && (handler.Handler.Operations.All(static statement => statement is IReturnOperation { ReturnedValue: null } or IBranchOperation)
                    || (disposal.Operation is IInvocationOperation && read.Reference.Innermost<IWhileLoopOperation>() is not null)));

    // The exception most likely came before the closure was made.
    private static bool CleansUpFailedStart(Suspect suspect) =>
        suspect.Event.Operation.Enclosing().Any(outer => outer is ICatchClauseOperation { Parent: ITryOperation attempt } && attempt.Body.Contains(suspect.Site.Operation));
}
