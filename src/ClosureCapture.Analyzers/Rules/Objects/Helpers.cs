using ClosureCapture.Analyzers.Callees;
using ClosureCapture.Analyzers.Captures;
using ClosureCapture.Analyzers.Flow.Search;
using ClosureCapture.Analyzers.Graph;
using Microsoft.CodeAnalysis.Operations;

namespace ClosureCapture.Analyzers.Rules.Objects;

/// <summary>What a method does to an object that it is given. It is read from the method's graph, so source and IL get one answer.</summary>
internal sealed class Helpers(MemberCaptures captures, Lazy<MemberFlow> member, bool takesShortcuts)
{
    private const int DeepestCall = 2;
    private const int MostCallsInSmallHelper = 6;

    /// <summary>Whether the method is small, and disposes the value on no condition but that there is one.</summary>
    public bool Disposes(IMethodSymbol method, Port port) =>
        !method.IsOverridable() && MayDispose(method) && Reaches(method, port, AccessPath.Empty, IsDisposal, UnconditionalCalls, DeepestCall);

    public bool Refills(IMethodSymbol method, Port port) => !method.IsOverridable()
        && Reaches(method, port, AccessPath.Empty, static (call, input) => MemberTraits.Has(call.Method, input.Parameter, Trait.Refills), AllCalls, DeepestCall);

    /// <summary>The <c>session</c> of <c>session.Output</c>, if disposing it disposes that member.</summary>
    public IOperation? OwnerOfPart(IOperation value) =>
        value is IMemberReferenceOperation { Instance: { Type: { } type } owner } part && owner.NamedVariable() is not null && part.Type.IsDisposable()
        && type.GetMembers(nameof(IDisposable.Dispose)).OfType<IMethodSymbol>().Any(disposal =>
            Reaches(disposal, Port.Receiver, AccessPath.Empty.Append(Field.Of(part.Member)), IsDisposal, AllCalls, DeepestCall))
            ? owner
            : null;

    private bool Reaches(
        IMethodSymbol method, Port port, AccessPath path, Func<CallStep, Input, bool> deed, Func<FunctionGraph, IEnumerable<CallStep>> callsIn, int depth) =>
        GraphOf(method) is { IsIterator: false } graph
        && callsIn(graph).Any(call => !call.IsDeferred && call.Inputs.Exists(input =>
            Behind(input.Place) is var place && place.Root.Port == port && path.StartsWith(place.Path)
            && ((place.Path.Length == path.Length && deed(call, input))
                || (depth > 1 && Reaches(call.Method, input.Port, path.Skip(place.Path.Length), deed, callsIn, depth - 1)))));

    private FunctionGraph? GraphOf(IMethodSymbol method) =>
        captures.Closures.TryGetValue(method.OriginalDefinition, out var function) ? member.Value.Of(function)?.Graph : member.Value.Callees.BodyOf(method);

    // Nearly every method that is given a disposable only uses it, and its text shows that far more cheaply than its graph.
    // A small one may leave the disposal to a method that it calls.
    private bool MayDispose(IMethodSymbol method) => !takesShortcuts || method.DeclaringSyntaxReferences.IsEmpty
        || DeclarationNames.In(method).Any(static names => names.HasDisposal || names.CallCount is > 0 and <= MostCallsInSmallHelper);

    private static bool IsDisposal(CallStep call, Input input) => input.Port == Port.Receiver && call.Method.IsDisposal();

    // buffer.AsSpan() stands for the buffer.
    private static Place Behind(Place place) =>
        place.Original.Definition is CallStep { Inputs.Count: > 0 } view && view.Inputs[0] is var source && !source.Place.Type.IsDisposable()
        && MemberTraits.Has(view.Method, source.Parameter, Trait.Views) ? source.Place.Original : place.Original;

    private static IEnumerable<CallStep> AllCalls(FunctionGraph graph) => graph.Steps.Calls;

    private static IEnumerable<CallStep> UnconditionalCalls(FunctionGraph graph)
    {
        var nodes = graph.Steps.Calls.Count > MostCallsInSmallHelper ? [] : new List<Node> { graph.Nodes.Entry };
        for (var index = 0; index < nodes.Count; index++)
        {
            if (nodes[index].Block.Test is { } test && !AsksForPresence(test, graph))
            {
                return [];
            }

            nodes.AddRange([.. graph.Nodes.EdgesOf(nodes[index]).Where(static edge => !edge.IsExceptional).Select(static edge => edge.Target).Except(nodes)]);
        }

        return graph.Steps.Calls.Where(call => nodes.Exists(node => node.Start <= call.Position && call.Position < node.End));
    }

    // x != null, or x is IDisposable d, which has just given d its value.
    private static bool AsksForPresence(BranchStep test, FunctionGraph graph) => test.WhenTrue is { } guard
        ? guard.Test?.Kind == TestKind.IsNull
        : test.Position > 0 && graph.Steps[test.Position - 1] is AssignStep { Origin: IPatternOperation };
}
