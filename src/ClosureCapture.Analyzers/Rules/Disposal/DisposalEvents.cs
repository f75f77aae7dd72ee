using ClosureCapture.Analyzers.Callees;
using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Graph;
using ClosureCapture.Analyzers.Graph.Source;
using ClosureCapture.Analyzers.Rules.Objects;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules.Disposal;

/// <summary>Finds what ends a resource for good: a <c>using</c> of it or of its wrapper, a call of <c>Dispose</c>, or a small helper.</summary>
/// <param name="captured">The variable through which closures use the resource.</param>
internal sealed class DisposalEvents(Variable resource, Variable captured, Helpers helpers)
{
    private List<int> Revivals => field ??= [.. resource.Uses.Where(Revives).SelectMany(StartsOf).OrderBy(static start => start)];

    public static bool Disposes(Use use) =>
        use.Reference.Consumer() is IUsingOperation || (use.Call is ({ } call, null) && call.TargetMethod.IsDisposal() && use.Variable.Type.IsDisposable());

    /// <summary>The calls that the compiler makes on each way out of the event's <c>using</c>.</summary>
    public static Step[] EndsOfUsing(Event happening, SourceGraph graph) =>
    [
        .. graph.Slots.Of(DeclaratorOwning(happening.Use.Reference)?.Symbol ?? happening.Use.Variable.Symbol).Mentions
            .Select(position => graph.Steps[position])
            .Where(step => step is CallStep { Operation.IsImplicit: true } call && call.Method.IsDisposal() && happening.Operation.Contains(call.Operation)),
    ];

    public List<Event> Find()
    {
        var events = new List<Event>();
        foreach (var use in resource.Uses)
        {
            if (UsingOf(use.Reference) is { } scope)
            {
                events.Add(new Event(use, scope, use.Host));
            }
            else if (use.Call is var (call, parameter) && (Disposes(use) || IsHelper(call, parameter, use.Host)))
            {
                events.Add(new Event(use, call, use.Host));
            }
        }

        events.AddRange([.. events.SelectMany(CallsOfHost)]);
        return events.FindAll(happening => happening.Operation is not IInvocationOperation || IsFinal(happening));
    }

    private static IOperation? UsingOf(IOperation reference) =>
        reference.Consumer() as IUsingOperation ?? DeclaratorOwning(reference)?.Parent?.Parent switch
        {
            { Parent: IUsingOperation statement } group when statement.Resources == group => statement,
            var group => (IOperation?)(group?.Parent as IUsingDeclarationOperation),
        };

    // var reader = new StreamReader(stream) makes the reader the stream's owner, unless a flag such as leaveOpen may say otherwise.
    private static IVariableDeclaratorOperation? DeclaratorOwning(IOperation value)
    {
        while (value.Consumer() is IArgumentOperation { Parent: IObjectCreationOperation { Constructor: { } constructor } wrapper } argument
            && MemberTraits.Has(constructor, argument.Parameter, Trait.Owns)
            && wrapper.Arguments.All(static other => other.Value is not { Type.SpecialType: SpecialType.System_Boolean, ConstantValue.Value: not false }))
        {
            value = wrapper;
        }

        return value as IVariableDeclaratorOperation ?? (value.Consumer() as IVariableInitializerOperation)?.Parent as IVariableDeclaratorOperation;
    }

    // Reading the callee costs more than all else here, so it comes last.
    private bool IsHelper(IInvocationOperation call, IParameterSymbol? parameter, Closure? host) =>
        parameter is { RefKind: RefKind.None } && (call.Awaiter() ?? (IOperation)call).Type is null or { SpecialType: SpecialType.System_Void or SpecialType.System_Boolean }
        && resource.Type.IsDisposable() && captured.SitesByHost[host].Any(site => site.Operation.EndsBefore(call))
        && helpers.Disposes(call.TargetMethod, Port.Parameter(parameter.Ordinal));

    private IEnumerable<Event> CallsOfHost(Event disposal) =>
        disposal.Host is { IsLocalFunction: true } function && !resource.IsDeclaredBy(function) && helpers.Disposes(function.Symbol, Port.Captured(resource.Symbol))
            ? function.Sites.Where(static site => site.Operation is IInvocationOperation).Select(site => new Event(disposal.Use, site.Operation, site.Host))
            : [];

    // A disposal that is only begun is a graceful shutdown, which overlaps the last work on purpose. A test disposes by hand to see what that does.
    private bool IsFinal(Event disposal) =>
        (!disposal.Operation.Type.IsAwaitable() || disposal.Operation.Awaiter() is not null || disposal.Operation.Parent is IExpressionStatementOperation)
        && !(Revivals.FirstFrom(disposal.Operation.Syntax.Span.End) < disposal.Operation.Innermost<IBlockOperation>()?.Syntax.Span.End)
        && !TestCode.Contains(disposal);

    private static bool Revives(Use use) =>
        use.IsReassignment ? use.AssignedValue?.IsNull() != true : use.Call is ({ } call, null) && call.TargetMethod.Has(Trait.Opens);

    private static IEnumerable<int> StartsOf(Use use) =>
        (use.Host is { IsLocalFunction: true } function ? function.Sites : []).Select(static site => site.Operation).Append(use.Reference)
            .Select(static place => place.Syntax.SpanStart);
}
