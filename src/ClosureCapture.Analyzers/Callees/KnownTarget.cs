using ClosureCapture.Analyzers.Flow.States;
using ClosureCapture.Analyzers.Flow.Summaries;
using ClosureCapture.Analyzers.Flow.Transfers;
using ClosureCapture.Analyzers.Graph;

namespace ClosureCapture.Analyzers.Callees;

/// <summary>The invocation of a delegate whose method is known, such as <c>list.Add</c>, as a call of that method.</summary>
internal sealed class KnownTarget
{
    /// <summary>A delegate of an extension method holds the first argument, as another holds its receiver.</summary>
    private readonly int boundParameters;

    private KnownTarget(CallStep invocation, IMethodSymbol method, Place holder)
    {
        boundParameters = method.Parameters.Length - invocation.Method.Parameters.Length;
        var bound = boundParameters == 0 ? new Input(Port.Receiver, holder) : new Input(Port.Parameter(0), holder, method.Parameters[0]);
        var inputs = invocation.Inputs.Where(static input => input.Parameter is not null)
            .Select(input => method.Parameters[input.Port.Ordinal + boundParameters] is var parameter ? new Input(Port.Parameter(parameter.Ordinal), input.Place, parameter) : input);
        Call = new CallStep(invocation.Origin, method, [bound, .. inputs], invocation.Result) { IsVirtual = method.IsOverridable(), IsResultDropped = invocation.IsResultDropped };
    }

    public CallStep Call { get; }

    public static KnownTarget? Of(CallStep call, CallContext context) =>
        call is { Method.MethodKind: MethodKind.DelegateInvoke, NamedLambda: null, IsDeferred: false } && call.InputAt(Port.Receiver)?.Place is { } holder
        && context.Lookup(holder)?.Target is { MethodKind: not MethodKind.DelegateInvoke } method && method.Parameters.Length - call.Method.Parameters.Length is 0 or 1
            ? new KnownTarget(call, method, holder.Inside(DelegateTargets.FieldFor(Port.Receiver), method.ContainingType))
            : null;

    public Input? InputFor(Input argument) => Call.InputAt(Port.Parameter(argument.Port.Ordinal + boundParameters));

    public Summary AsSeenByInvoker(Summary summary) => summary.Holds.Aggregate(summary with { Holds = Summary.Nothing.Holds }, (sum, hold) => hold.Port switch
    {
        { Kind: PortKind.Parameter, Ordinal: var ordinal } when ordinal >= boundParameters => sum.With(Port.Parameter(ordinal - boundParameters), hold.Shape),
        { Kind: PortKind.Parameter or PortKind.Receiver or PortKind.Captured } when hold.Shape.Role != Role.Signal =>
            sum.With(Port.Receiver, hold.Shape.Under(AccessPath.Empty.Append(DelegateTargets.FieldFor(hold.Port)))),
        { Kind: PortKind.Parameter or PortKind.Receiver or PortKind.Captured } => sum,
        _ => sum.With(hold.Port, hold.Shape),
    });
}
